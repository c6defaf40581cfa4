/** The branch and bound of Avraham and Raviv, which proves a single route over scenarios. */
@NullMarked
package dev.punctual.search.exact.route;

import org.jspecify.annotations.NullMarked;

/** The layout and the cost of a single route, and the rules that it must keep. */
@NullMarked
package dev.punctual.search.route;

import org.jspecify.annotations.NullMarked;

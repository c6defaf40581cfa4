/** Serves the dispatcher's board and the API's own page. */
@NullMarked
package dev.punctual.rest.page;

import org.jspecify.annotations.NullMarked;

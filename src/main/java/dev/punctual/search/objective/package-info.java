/** What the search minimises: the weights and limits, and what is lost when a request is not served. */
@NullMarked
package dev.punctual.search.objective;

import org.jspecify.annotations.NullMarked;

/** A problem in the search's terms: requests and shifts are array indices, and times are minutes. */
@NullMarked
package dev.punctual.search.problem;

import org.jspecify.annotations.NullMarked;

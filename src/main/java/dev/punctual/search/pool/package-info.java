/** Routes that a search has seen, kept as columns from which a plan can be chosen. */
@NullMarked
package dev.punctual.search.pool;

import org.jspecify.annotations.NullMarked;

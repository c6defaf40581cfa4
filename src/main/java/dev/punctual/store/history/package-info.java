/** Finished jobs, and the distributions that were learned from them. */
@NullMarked
package dev.punctual.store.history;

import org.jspecify.annotations.NullMarked;

/**
 * Multi-space sampling (Gomez et al.): random tours through all requests are cut into routes, and the best routes are
 * joined.
 */
@NullMarked
package dev.punctual.search.sampling;

import org.jspecify.annotations.NullMarked;

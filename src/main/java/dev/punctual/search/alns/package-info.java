/**
 * Adaptive large neighbourhood search: operators chosen by how well they have done, under simulated annealing, on
 * several threads. It is not a stable API.
 */
@NullMarked
package dev.punctual.search.alns;

import org.jspecify.annotations.NullMarked;

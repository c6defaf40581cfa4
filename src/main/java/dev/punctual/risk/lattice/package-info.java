/**
 * The evaluator behind every reported figure. It carries the distribution of the time along a route on fine lattices.
 */
@NullMarked
package dev.punctual.risk.lattice;

import org.jspecify.annotations.NullMarked;

/** The evaluator that the search steers by. It treats a route as one Markov chain and sweeps through it once. */
@NullMarked
package dev.punctual.risk.sweep;

import org.jspecify.annotations.NullMarked;

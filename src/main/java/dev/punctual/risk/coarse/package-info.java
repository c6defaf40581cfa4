/** The evaluator for durations with many phases, which carries a time on a coarse lattice. */
@NullMarked
package dev.punctual.risk.coarse;

import org.jspecify.annotations.NullMarked;

/** The evaluators of the papers and plain simulation, kept for comparison. */
@NullMarked
package dev.punctual.risk.baseline;

import org.jspecify.annotations.NullMarked;

/**
 * Shifted phase-type distributions, their algebra, and the other ways to state a duration that are converted to them.
 */
@NullMarked
package dev.punctual.distribution;

import org.jspecify.annotations.NullMarked;

/** Learns phase-type distributions from recorded durations. */
@NullMarked
package dev.punctual.distribution.fit;

import org.jspecify.annotations.NullMarked;

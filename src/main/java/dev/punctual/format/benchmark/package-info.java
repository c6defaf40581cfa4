/** Reads the instance files of the routing literature. */
@NullMarked
package dev.punctual.format.benchmark;

import org.jspecify.annotations.NullMarked;

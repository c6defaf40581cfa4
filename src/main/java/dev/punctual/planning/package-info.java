/**
 * The entry points of the library: solve a problem, evaluate a plan or follow it through its day, and learn durations.
 * The sub-packages are internal.
 */
@NullMarked
package dev.punctual.planning;

import org.jspecify.annotations.NullMarked;

/** The library's front door: solve a problem, evaluate a plan or follow it through its day, and learn durations. */
@NullMarked
package dev.punctual.planning;

import org.jspecify.annotations.NullMarked;

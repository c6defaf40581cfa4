/** The library's front door: solve a problem, or evaluate a plan for it. */
@NullMarked
package dev.punctual.planning;

import org.jspecify.annotations.NullMarked;

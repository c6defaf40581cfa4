/** Turns what is left of a day that is under way into an ordinary problem, and its plan back into whole routes. */
@NullMarked
package dev.punctual.planning.remainder;

import org.jspecify.annotations.NullMarked;

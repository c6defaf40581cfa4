/** Runs a search method on a problem, and checks that the method can honour the problem's rules. */
@NullMarked
package dev.punctual.planning.solve;

import org.jspecify.annotations.NullMarked;

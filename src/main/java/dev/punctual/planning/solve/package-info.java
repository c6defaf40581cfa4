/**
 * Runs a search on a problem: resolves its roads, checks that the method can honour its rules, and finishes the plan.
 */
@NullMarked
package dev.punctual.planning.solve;

import org.jspecify.annotations.NullMarked;

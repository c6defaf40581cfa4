/**
 * Keeps territories, runs and plans in PostgreSQL. Only immutable values leave this package, and a public method joins
 * its caller's transaction if there is one.
 */
@NullMarked
package dev.punctual.store;

import org.jspecify.annotations.NullMarked;

/**
 * Keeps territories, runs and plans in PostgreSQL. Only immutable values leave this package, and each public method is
 * one transaction.
 */
@NullMarked
package dev.punctual.store;

import org.jspecify.annotations.NullMarked;

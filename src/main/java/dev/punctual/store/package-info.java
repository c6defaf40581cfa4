/**
 * Keeps all of the server's data in PostgreSQL, with a sub-package for each subject. This package itself holds
 * {@code Ledgers}, which connects the schedule's rules to the database, and the change feed.
 *
 * <p>Other layers get immutable values and never entities. A public method joins its caller's transaction if there is
 * one.
 */
@NullMarked
package dev.punctual.store;

import org.jspecify.annotations.NullMarked;

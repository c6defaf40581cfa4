/** The connection to PostgreSQL, its migrations and its transactions. */
@NullMarked
package dev.punctual.store.database;

import org.jspecify.annotations.NullMarked;

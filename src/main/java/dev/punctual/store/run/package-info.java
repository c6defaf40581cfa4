/** Stores runs: {@code Runs} serves the API, and {@code RunLeases} serves the workers. */
@NullMarked
package dev.punctual.store.run;

import org.jspecify.annotations.NullMarked;

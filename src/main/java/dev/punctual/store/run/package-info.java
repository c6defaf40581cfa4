/** Runs, as their callers and their workers see them. */
@NullMarked
package dev.punctual.store.run;

import org.jspecify.annotations.NullMarked;

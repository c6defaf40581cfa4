/** The values that several tables embed as groups of columns. */
@NullMarked
package dev.punctual.store.columns;

import org.jspecify.annotations.NullMarked;

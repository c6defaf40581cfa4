/** Stores the events that the field has reported. */
@NullMarked
package dev.punctual.store.field;

import org.jspecify.annotations.NullMarked;

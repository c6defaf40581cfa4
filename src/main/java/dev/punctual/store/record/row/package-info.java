/** One entity for each collection of records. */
@NullMarked
package dev.punctual.store.record.row;

import org.jspecify.annotations.NullMarked;

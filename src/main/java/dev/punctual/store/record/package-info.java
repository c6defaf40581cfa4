/** Reads, checks and writes the records of a territory's collections. */
@NullMarked
package dev.punctual.store.record;

import org.jspecify.annotations.NullMarked;

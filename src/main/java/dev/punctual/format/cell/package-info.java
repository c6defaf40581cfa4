/** Reads the values in cells as people write them: numbers, dates, lengths of time and statuses. */
@NullMarked
package dev.punctual.format.cell;

import org.jspecify.annotations.NullMarked;

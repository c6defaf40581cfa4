/** Writes plans for spreadsheets, maps and calendars, and draws fitted distributions. */
@NullMarked
package dev.punctual.format.export;

import org.jspecify.annotations.NullMarked;

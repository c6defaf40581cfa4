/** Writes plans for spreadsheets, maps and calendars, and draws fitted laws. */
@NullMarked
package dev.punctual.format.export;

import org.jspecify.annotations.NullMarked;

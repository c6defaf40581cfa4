/** Gives the cells of a CSV file or a workbook as rows of text. */
@NullMarked
package dev.punctual.format.sheet;

import org.jspecify.annotations.NullMarked;

/** The tables that hold travel times, and the places to work them out for. */
@NullMarked
package dev.punctual.format.table.travel;

import org.jspecify.annotations.NullMarked;

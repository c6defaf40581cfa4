/** The tables that hold a territory's records. */
@NullMarked
package dev.punctual.format.table.record;

import org.jspecify.annotations.NullMarked;

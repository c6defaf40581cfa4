/** Tells what each sheet of an upload holds, finds its columns and reads its rows. */
@NullMarked
package dev.punctual.format.table;

import org.jspecify.annotations.NullMarked;

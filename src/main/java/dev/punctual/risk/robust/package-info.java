/** Prices a route by its worst case, given how far the jobs may overrun together. */
@NullMarked
package dev.punctual.risk.robust;

import org.jspecify.annotations.NullMarked;

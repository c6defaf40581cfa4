/** Reads a typed address in every way that fits a map, picks the best reading, and says how far to trust it. */
@NullMarked
package dev.punctual.travel.address.match;

import org.jspecify.annotations.NullMarked;

/** Arranges the addresses of a map by street, town and postcode, for quick lookup. */
@NullMarked
package dev.punctual.travel.address.index;

import org.jspecify.annotations.NullMarked;

/** Asks a Nominatim server at a polite pace, caches its answers, and judges how far to trust them. */
@NullMarked
package dev.punctual.travel.address.nominatim;

import org.jspecify.annotations.NullMarked;

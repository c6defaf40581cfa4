/** Turns addresses into coordinates, from the address tags of a map or through a Nominatim server. */
@NullMarked
package dev.punctual.travel.address;

import org.jspecify.annotations.NullMarked;

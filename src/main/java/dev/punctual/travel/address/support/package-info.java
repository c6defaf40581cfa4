/** Holds what both geocoders need: distances, the making of answers, and safe writing to a cache folder. */
@NullMarked
package dev.punctual.travel.address.support;

import org.jspecify.annotations.NullMarked;

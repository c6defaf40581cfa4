/** Extracts the addresses, streets and towns of an OpenStreetMap file, and keeps them on disk. */
@NullMarked
package dev.punctual.travel.address.osm;

import org.jspecify.annotations.NullMarked;

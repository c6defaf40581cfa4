/** Travel on real roads: maps that GraphHopper imports, their traffic through the week, OSRM, and the matrices from these. */
@NullMarked
package dev.punctual.travel.road;

import org.jspecify.annotations.NullMarked;

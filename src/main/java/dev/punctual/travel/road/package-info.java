/**
 * The entry to travel on real roads: {@link dev.punctual.travel.road.Maps}, weekly speed profiles, and the OSRM client.
 * Importing maps, routing and caching are in the packages below.
 */
@NullMarked
package dev.punctual.travel.road;

import org.jspecify.annotations.NullMarked;

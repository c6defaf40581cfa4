/** An imported map: its roads, their traffic through the week, and the points on them. */
@NullMarked
package dev.punctual.travel.road.network;

import org.jspecify.annotations.NullMarked;

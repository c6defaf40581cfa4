/** Finds the quickest routes between many points for every departure of the week. */
@NullMarked
package dev.punctual.travel.road.routing;

import org.jspecify.annotations.NullMarked;

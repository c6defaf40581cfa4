/** The JSON of routes, offers, bookings, moves, field events and the changes between two plans. */
@NullMarked
package dev.punctual.format.json.plan;

import org.jspecify.annotations.NullMarked;

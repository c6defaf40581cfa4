/** The dispatcher's work on single visits: offers, bookings, moves, promises, holds and alerts. */
@NullMarked
package dev.punctual.schedule.desk;

import org.jspecify.annotations.NullMarked;

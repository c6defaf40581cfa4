/**
 * What a dispatcher does during the day: offers, bookings, moves, promises and holds, and the alerts that call for
 * them.
 */
@NullMarked
package dev.punctual.schedule.dispatch;

import org.jspecify.annotations.NullMarked;

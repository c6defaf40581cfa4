/** Places one more visit in an existing plan, for offers, bookings, moves and urgent work. */
@NullMarked
package dev.punctual.planning.placing;

import org.jspecify.annotations.NullMarked;

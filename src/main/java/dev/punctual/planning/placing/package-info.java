/** Places one more visit in a plan that stands, for offers, bookings, moves and urgent work. */
@NullMarked
package dev.punctual.planning.placing;

import org.jspecify.annotations.NullMarked;

/** The interfaces through which the schedule reads and writes stored data, gathered in a {@code Ledger}. */
@NullMarked
package dev.punctual.schedule.ledger;

import org.jspecify.annotations.NullMarked;

/** What the schedule needs from storage, and the values that it stores beside requests. */
@NullMarked
package dev.punctual.schedule.ledger;

import org.jspecify.annotations.NullMarked;

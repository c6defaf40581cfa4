package dev.punctual.schedule.order;

import dev.punctual.model.Unassigned;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The dispatcher's part of a work order, and the place that publishing gave it. These are the values as stored;
 * {@link WorkOrder} tells which of them are still in force.
 *
 * @param leftOut why the request has no visit, or cannot have the one that it was placed for, if a reason is known
 * @param calledOff departures up to this time are ignored, because the visit was postponed
 */
public record Arrangements(
        @Nullable Promise promise,
        @Nullable Hold hold,
        @Nullable Placement placement,
        @Nullable Unassigned leftOut,
        @Nullable Instant calledOff) {
    public static final Arrangements NONE = new Arrangements(null, null, null, null, null);
}

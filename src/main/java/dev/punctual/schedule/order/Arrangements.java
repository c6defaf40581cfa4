package dev.punctual.schedule.order;

import dev.punctual.model.Unassigned;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The dispatcher's part of a work order, with what publishing has made of it. Ask the {@link WorkOrder} which of these are
 * still in force.
 *
 * @param leftOut why it has no visit or cannot have the one that it was placed for, if a plan or a change has said so
 * @param calledOff departures up to this time no longer count, as the visit was put off
 */
public record Arrangements(
        @Nullable Promise promise,
        @Nullable Hold hold,
        @Nullable Placement placement,
        @Nullable Unassigned leftOut,
        @Nullable Instant calledOff) {
    public static final Arrangements NONE = new Arrangements(null, null, null, null, null);
}

package dev.punctual.model;

import dev.punctual.input.Checks;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A report from the field. Reports may come twice and in any order: only their own times count.
 *
 * @param time when it happened, or from when the technician is out
 * @param until when a technician is back; absent, at the end of that day
 */
public record FieldEvent(
        Type type,
        Instant time,
        @Nullable String requestId,
        @Nullable String technicianId,
        @Nullable Instant until) {
    public FieldEvent {
        boolean out = type == Type.TECHNICIAN_OUT;
        Checks checks = new Checks().text("requestId", requestId).text("technicianId", technicianId);
        Fields.checkTime(checks, "time", time);
        Fields.checkTime(checks, "until", until);
        checks.that(out || requestId != null, "requestId", "is required")
                .that(!out || requestId == null, "requestId", "is not for a technician who is out")
                .that(type == Type.CANCELLED || technicianId != null, "technicianId", "is required")
                .that(out || until == null, "until", "is only for a technician who is out")
                .that(until == null || until.isAfter(time), "until", "must be after time")
                .throwIfAny();
        time = time.truncatedTo(ChronoUnit.MILLIS);
        until = until == null ? null : until.truncatedTo(ChronoUnit.MILLIS);
    }

    /** What happened. */
    public enum Type {
        ON_THE_WAY,
        STARTED,
        FINISHED,
        CANCELLED,
        TECHNICIAN_OUT
    }

    public static FieldEvent of(Type type, Instant time, String requestId, @Nullable String technicianId) {
        return new FieldEvent(type, time, requestId, technicianId, null);
    }

    public static FieldEvent out(String technicianId, Instant from, @Nullable Instant until) {
        return new FieldEvent(Type.TECHNICIAN_OUT, from, null, technicianId, until);
    }
}

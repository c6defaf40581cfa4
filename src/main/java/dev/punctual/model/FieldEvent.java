package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A report from the field. Reports may arrive twice and in any order, because only the times in them count.
 *
 * @param time when it happened, or from when the technician is out
 * @param until when a technician is back, which is otherwise at the end of that day; or from when a return visit makes
 *     sense
 * @param reason why a job was not completed
 */
@PublicApi
public record FieldEvent(
        Type type,
        Instant time,
        @Nullable String requestId,
        @Nullable String technicianId,
        @Nullable Instant until,
        @Nullable Reason reason) {
    public FieldEvent {
        boolean aboutTechnician = type == Type.TECHNICIAN_OUT || type == Type.TECHNICIAN_LEFT;
        boolean notCompleted = type == Type.NOT_COMPLETED;
        Checks checks = new Checks().text("requestId", requestId).text("technicianId", technicianId);
        Fields.checkTime(checks, "time", time);
        Fields.checkTime(checks, "until", until);
        checks.that(aboutTechnician || requestId != null, "requestId", "is required")
                .that(!aboutTechnician || requestId == null, "requestId", "is not for a technician who is out")
                .that(type == Type.CANCELLED || technicianId != null, "technicianId", "is required")
                .that(
                        type == Type.TECHNICIAN_OUT || notCompleted || until == null,
                        "until",
                        "is only for a technician who is out, or a job that was not completed")
                .that(until == null || until.isAfter(time), "until", "must be after time")
                .that(!notCompleted || reason != null, "reason", "is required: noAccess, needsParts or other")
                .that(notCompleted || reason == null, "reason", "is only for a job that was not completed")
                .throwIfAny();
        time = time.truncatedTo(ChronoUnit.MILLIS);
        until = until == null ? null : until.truncatedTo(ChronoUnit.MILLIS);
    }

    /** Creates an event that has no reason. */
    public FieldEvent(
            Type type,
            Instant time,
            @Nullable String requestId,
            @Nullable String technicianId,
            @Nullable Instant until) {
        this(type, time, requestId, technicianId, until, null);
    }

    /** What happened. */
    public enum Type {
        ON_THE_WAY,
        STARTED,
        FINISHED,
        CANCELLED,
        TECHNICIAN_OUT,
        /** The technician has stopped, and will go on with the job later. */
        PAUSED,
        RESUMED,
        /** The visit is over and the job is not done, so it needs a return visit. */
        NOT_COMPLETED,
        /** The technician has stopped, and somebody else is to do the rest. */
        HANDED_OVER,
        /** The technician is out for good. */
        TECHNICIAN_LEFT
    }

    /** Why a job was not completed. */
    public enum Reason {
        NO_ACCESS,
        NEEDS_PARTS,
        OTHER
    }

    public static FieldEvent of(Type type, Instant time, String requestId, @Nullable String technicianId) {
        return new FieldEvent(type, time, requestId, technicianId, null);
    }

    public static FieldEvent out(String technicianId, Instant from, @Nullable Instant until) {
        return new FieldEvent(Type.TECHNICIAN_OUT, from, null, technicianId, until);
    }

    public static FieldEvent notCompleted(Instant time, String requestId, String technicianId, Reason reason) {
        return new FieldEvent(Type.NOT_COMPLETED, time, requestId, technicianId, null, reason);
    }
}

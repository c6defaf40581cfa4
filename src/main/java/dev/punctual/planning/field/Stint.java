package dev.punctual.planning.field;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One technician's unbroken stay at a job.
 *
 * @param left when they set out for it, if that was reported
 * @param started absent if only its end was reported
 * @param ended absent while it goes on
 * @param cutShort its end was never reported, and is that of whatever came next
 */
public record Stint(
        String technicianId,
        @Nullable Instant left,
        @Nullable Instant started,
        @Nullable Instant ended,
        boolean cutShort) {
    Stint endedAt(Instant time, boolean reported) {
        return new Stint(
                technicianId, left, started, started != null && started.isAfter(time) ? started : time, !reported);
    }

    /** 0 unless both its ends are known. */
    public double minutes() {
        return started == null || ended == null
                ? 0
                : Duration.between(started, ended).toMillis() / 60_000.0;
    }
}

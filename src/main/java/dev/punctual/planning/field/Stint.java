package dev.punctual.planning.field;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One unbroken period of work by one technician on a job.
 *
 * @param left when the technician set out for the job, if that was reported
 * @param started absent if only the end was reported
 * @param ended absent while the work goes on
 * @param cutShort whether the end was never reported, so that {@code ended} is the time of whatever happened next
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

    /** Returns the length of the stint, or 0 if its start or its end is not known. */
    public double minutes() {
        return started == null || ended == null
                ? 0
                : Duration.between(started, ended).toMillis() / 60_000.0;
    }
}

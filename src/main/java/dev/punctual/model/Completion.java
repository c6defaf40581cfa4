package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A finished job. Its request, technician and type need not exist any more.
 *
 * @param id a second completion with the same id replaces the first
 * @param serviceType without a type, the job counts for calibration, but no distribution is learned from it
 * @param start without a start, distributions are learned from the job, but it does not count for calibration
 */
@PublicApi
public record Completion(
        String id,
        @Nullable String requestId,
        @Nullable String technicianId,
        @Nullable String serviceType,
        @Nullable Instant start,
        double minutes) {
    public Completion {
        Checks checks = new Checks()
                .text("id", id)
                .text("requestId", requestId)
                .text("technicianId", technicianId)
                .text("serviceType", serviceType)
                .between("minutes", minutes, 0, Distribution.MAX_MINUTES);
        Fields.checkTime(checks, "start", start);
        checks.throwIfAny();
        start = start == null ? null : start.truncatedTo(ChronoUnit.MILLIS);
    }

    public @Nullable Instant end() {
        return start == null ? null : start.plusMillis(Math.round(minutes * 60_000));
    }

    /** This completion, with the type of its request if it names none. */
    public Completion withTypeFrom(Map<String, String> typesByRequest) {
        return serviceType != null || requestId == null
                ? this
                : new Completion(id, requestId, technicianId, typesByRequest.get(requestId), start, minutes);
    }
}

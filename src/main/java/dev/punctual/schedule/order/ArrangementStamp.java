package dev.punctual.schedule.order;

import dev.punctual.model.FieldEvent;
import java.time.Duration;
import java.time.Instant;

/**
 * When something was settled for a request, which tells the visit that it was meant for.
 *
 * @param visitsGivenUp how many of the request's visits had been reported as not completed or handed over by then
 */
public record ArrangementStamp(Instant at, int visitsGivenUp) {
    /** Nobody is this early for an appointment, so a call that long before it was another visit. */
    private static final Duration ANOTHER_VISIT = Duration.ofHours(6);

    /**
     * Whether what was settled, for a visit from this time on, is not for the visit that the report gives up. The office may
     * hear of a closed door from the customer, and arrange the next visit before the technician's report arrives. Or it may put
     * a visit off, and the technician call all the same.
     */
    public boolean outlives(FieldEvent report, Instant from) {
        return from.isAfter(
                at.isAfter(report.time()) ? report.time() : report.time().plus(ANOTHER_VISIT));
    }
}

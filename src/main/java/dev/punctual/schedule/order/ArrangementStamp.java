package dev.punctual.schedule.order;

import dev.punctual.model.FieldEvent;
import java.time.Duration;
import java.time.Instant;

/**
 * Records when a promise, hold, placement or status was set. A request can have several visits, and the stamp tells
 * which of them the arrangement was meant for.
 *
 * @param visitsGivenUp how many of the request's visits had been reported as not completed or handed over by then
 */
public record ArrangementStamp(Instant at, int visitsGivenUp) {
    /** A technician who called more than this long before an appointment was making a different visit. */
    private static final Duration ANOTHER_VISIT = Duration.ofHours(6);

    /**
     * Whether the arrangement stays in force after a report that a visit was given up. It does if it was meant for a
     * later visit. For example, the customer may ring the office to arrange a return before the technician's report
     * arrives. Or the office may postpone a visit, and the technician go there all the same.
     *
     * @param from the earliest start of the visit that was arranged
     */
    public boolean outlives(FieldEvent report, Instant from) {
        return from.isAfter(
                at.isAfter(report.time()) ? report.time() : report.time().plus(ANOTHER_VISIT));
    }
}

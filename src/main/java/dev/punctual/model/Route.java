package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shift's work.
 *
 * @param to absent with an open end
 * @param start the start of the shift
 * @param end when the technician is back or, with an open end, finishes the last job
 * @param expectedTardinessMinutes the expected lateness at all visits, breaks and absences, plus the overtime
 * @param failureProbability the probability of any such lateness
 * @param travelMinutes expected driving, with traffic
 * @param travelKm absent with a matrix of times
 * @param worstCaseLateMinutes under the robust objective, all lateness and overtime in the costliest case
 * @param leaveAt when the technician sets out
 */
@PublicApi
public record Route(
        String shiftId,
        String technicianId,
        Location from,
        @Nullable Location to,
        Instant start,
        TimeSpread end,
        RouteDuration duration,
        double expectedTardinessMinutes,
        double failureProbability,
        double overtimeProbability,
        double expectedOvertimeMinutes,
        double travelMinutes,
        double freeFlowTravelMinutes,
        @Nullable Double travelKm,
        @Nullable Double worstCaseLateMinutes,
        List<Visit> visits,
        List<PlannedBreak> breaks,
        Instant leaveAt) {
    public Route {
        visits = List.copyOf(visits);
        breaks = List.copyOf(breaks);
    }

    /** Makes a route that sets out at the start of its shift. */
    public Route(
            String shiftId,
            String technicianId,
            Location from,
            @Nullable Location to,
            Instant start,
            TimeSpread end,
            RouteDuration duration,
            double expectedTardinessMinutes,
            double failureProbability,
            double overtimeProbability,
            double expectedOvertimeMinutes,
            double travelMinutes,
            double freeFlowTravelMinutes,
            @Nullable Double travelKm,
            @Nullable Double worstCaseLateMinutes,
            List<Visit> visits,
            List<PlannedBreak> breaks) {
        this(
                shiftId,
                technicianId,
                from,
                to,
                start,
                end,
                duration,
                expectedTardinessMinutes,
                failureProbability,
                overtimeProbability,
                expectedOvertimeMinutes,
                travelMinutes,
                freeFlowTravelMinutes,
                travelKm,
                worstCaseLateMinutes,
                visits,
                breaks,
                start);
    }

    /** The expected minutes from leaving to the end. */
    public double dutyMinutes() {
        return Duration.between(leaveAt, end.mean()).toMillis() / 60_000.0;
    }
}

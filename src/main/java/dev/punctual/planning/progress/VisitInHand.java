package dev.punctual.planning.progress;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Visit;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The visit that a technician is working on or driving to. It stays first on the remaining route.
 *
 * @param request the stand-in that represents this visit in the problem of the remaining work
 * @param visit what is already known of the visit
 * @param leaves when the remaining part of the shift begins
 * @param from where the remaining part of the shift begins
 * @param running whether the work has started
 */
public record VisitInHand(Request request, Visit visit, Instant leaves, Location from, boolean running) {
    /**
     * If a job has run for longer than its distribution allows, the time left is taken as exponential, with a mean of
     * this share of the job's mean, or {@link #LEAST_OVERRUN_MINUTES} if that is more. Higher values are more
     * pessimistic about the visits that follow.
     */
    private static final double OVERRUN_SHARE = 0.25;

    private static final double LEAST_OVERRUN_MINUTES = 5;
    /** A job has outlasted its distribution once the probability of running so long is below this. */
    private static final double LEAST_SURVIVAL = 1e-6;

    public static VisitInHand running(
            Request request, String technicianId, Visit visit, double minutesWorked, Instant now) {
        PhaseType left = left(visit.duration().distribution().toPhaseType(), minutesWorked);
        return new VisitInHand(
                standIn(request, technicianId).duration(left).build(), visit, now, request.location(), true);
    }

    static VisitInHand heading(Request request, String technicianId, Visit visit, Instant leaves, Location from) {
        Request standIn = standIn(request, technicianId)
                .duration(visit.duration().distribution())
                .windows(visit.window() == null ? List.of() : List.of(visit.window()))
                .latenessWeight(request.latenessWeight())
                .maxLateProbability(request.maxLateProbability())
                .build();
        return new VisitInHand(standIn, visit, leaves, from, false);
    }

    /**
     * Copies the request without the rules that could keep this technician from it, and without the costs that can no
     * longer change.
     */
    private static Request.Builder standIn(Request request, String technicianId) {
        return request.toBuilder()
                .pin(new Pin(technicianId, null))
                .serviceType(null)
                .skills(Map.of())
                .technicianDurations(Map.of())
                .requiredTechnicians(Set.of())
                .preferredTechnicians(Set.of())
                .excludedTechnicians(Set.of())
                .after(Set.of())
                .windows(List.of())
                .priority(1)
                .optional(false)
                .dueDate(null)
                .costPerDayLate(0)
                .latenessWeight(1)
                .maxLateProbability(null)
                .status(null);
    }

    /** Returns the distribution of the time that is left of a job that has already run for so many minutes. */
    public static PhaseType left(PhaseType distribution, double minutes) {
        return distribution.survival(minutes) < LEAST_SURVIVAL
                ? HyperErlang.erlang(0, 1, 1 / Math.max(LEAST_OVERRUN_MINUTES, OVERRUN_SHARE * distribution.mean()))
                : distribution.givenAbove(minutes).plus(-minutes);
    }

    /** Returns the stand-in without a limit on its late probability, because no plan can change that any more. */
    public Request beyondLimits() {
        return request.toBuilder().maxLateProbability(1.0).build();
    }

    /**
     * Completes the visit from its evaluated stand-in: with the end and, if work has not started, the arrival and
     * start.
     */
    public Visit with(Visit evaluated) {
        return joined(visit, running ? visit : evaluated, evaluated.end());
    }

    /** Returns the visit with the drive, arrival, start and lateness of {@code lead}, and with this end. */
    static Visit joined(Visit visit, Visit lead, TimeSpread end) {
        return new Visit(
                visit.requestId(),
                visit.name(),
                visit.serviceType(),
                visit.location(),
                visit.window(),
                lead.lateProbability(),
                lead.expectedLateMinutes(),
                lead.travelMinutes(),
                lead.travelKm(),
                lead.arrival(),
                lead.start(),
                end,
                visit.duration(),
                visit.state(),
                visit.address(),
                visit.attributes());
    }
}

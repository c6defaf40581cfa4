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
 * The visit that a technician is at or heading for.
 *
 * @param request stands in for it in the problem of what remains
 * @param visit what is known of it already
 * @param leaves when what remains of the shift begins
 * @param from where it begins
 */
public record VisitInHand(Request request, Visit visit, Instant leaves, Location from, boolean running) {
    /** A job that has outlasted its law is taken to need this share of its mean again, or these minutes if that is more. */
    private static final double OVERRUN_SHARE = 0.25;

    private static final double LEAST_OVERRUN_MINUTES = 5;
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

    /** The request without any rule that could keep this technician from it, and without the costs that are settled already. */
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

    /** The law of what is left of a job that has run so long. */
    public static PhaseType left(PhaseType distribution, double minutes) {
        return distribution.survival(minutes) < LEAST_SURVIVAL
                ? HyperErlang.erlang(0, 1, 1 / Math.max(LEAST_OVERRUN_MINUTES, OVERRUN_SHARE * distribution.mean()))
                : distribution.givenAbove(minutes).plus(-minutes);
    }

    /** The stand-in without a limit on its lateness, which nothing can change any more. */
    public Request beyondLimits() {
        return request.toBuilder().maxLateProbability(1.0).build();
    }

    /** The visit, with what the evaluation of its stand-in adds. */
    public Visit with(Visit evaluated) {
        return joined(visit, running ? visit : evaluated, evaluated.end());
    }

    /** A visit with the drive, arrival and start of another, and this end. */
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
                visit.state());
    }
}

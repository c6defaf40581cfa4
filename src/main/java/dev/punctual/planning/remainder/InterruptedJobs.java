package dev.punctual.planning.remainder;

import dev.punctual.distribution.PhaseType;
import dev.punctual.model.Pin;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.progress.VisitInHand;
import dev.punctual.planning.time.Instants;
import dev.punctual.search.problem.Qualifications;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a job that was paused or handed over into a request for what is left of it. */
final class InterruptedJobs {
    /**
     * The cost of each day that a half-done job waits. It is far more than any detour costs, so that the job gets the
     * first day that has room.
     */
    private static final double COST_PER_DAY_WAITING = 100;

    private final Problem problem;
    private final Circumstances circumstances;
    private @Nullable Qualifications qualifications;

    private InterruptedJobs(Problem problem, Circumstances circumstances) {
        this.problem = problem;
        this.circumstances = circumstances;
    }

    /** Returns a request for the remaining work of each paused or handed-over job, by id. */
    static Map<String, Request> rests(Problem problem, Circumstances circumstances) {
        InterruptedJobs jobs = new InterruptedJobs(problem, circumstances);
        Map<String, Request> rests = new HashMap<>();
        problem.requests()
                .forEach(request -> circumstances
                        .current(request.id())
                        .filter(Attempt::isInterrupted)
                        .ifPresent(attempt -> rests.put(request.id(), jobs.rest(request, attempt))));
        return rests;
    }

    /**
     * Makes the request for a job's remaining work. The job has started, so its windows and predecessors no longer
     * apply. A technician who paused it continues it if they still have a shift, and one who handed it over is
     * excluded.
     */
    private Request rest(Request request, Attempt attempt) {
        String technicianId = Objects.requireNonNull(attempt.lastStint()).technicianId();
        qualifications = qualifications != null ? qualifications : new Qualifications(problem);
        PhaseType whole = qualifications
                .visitDuration(request, technicianId)
                .distribution()
                .toPhaseType();
        String pinned = request.pin() == null ? null : request.pin().technicianId();
        Set<String> excluded = new HashSet<>(request.excludedTechnicians());
        if (attempt.stage() == Attempt.Stage.PAUSED) {
            pinned = pinned == null && firstDayOf(technicianId).isPresent() ? technicianId : pinned;
        } else if (problem.technicians().stream()
                .anyMatch(technician -> technician.id().equals(technicianId))) {
            excluded.add(technicianId);
        }
        LocalDate soonest = firstDayOf(pinned).orElse(null);
        return request.toBuilder()
                .dueDate(soonest)
                .costPerDayLate(soonest == null ? 0 : Math.max(COST_PER_DAY_WAITING, request.costPerDayLate()))
                .duration(VisitInHand.left(whole, attempt.minutesWorked()))
                .technicianDurations(Map.of())
                .windows(List.of())
                .after(Set.of())
                .pin(pinned == null ? null : new Pin(pinned, null))
                .excludedTechnicians(excluded)
                .build();
    }

    /**
     * Returns the first day on which this technician still has shift time, or on which anybody has if the id is null.
     */
    private Optional<LocalDate> firstDayOf(@Nullable String technicianId) {
        return problem.shifts().stream()
                .filter(shift -> technicianId == null || shift.technicianId().equals(technicianId))
                .flatMap(shift -> circumstances.outages().cut(shift).stream())
                .filter(shift -> shift.end().isAfter(circumstances.now()))
                .map(shift ->
                        LocalDate.ofInstant(Instants.later(shift.start(), circumstances.now()), problem.timeZone()))
                .min(Comparator.naturalOrder());
    }
}

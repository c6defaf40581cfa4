package dev.punctual.planning;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The events up to now, sorted into each shift's jobs. */
final class Reports {
    /** So long after its end and its last report, a shift is over whatever it has left unreported. */
    private static final Duration SILENCE = Duration.ofHours(2);

    /** Work this far from all of a technician's shifts belongs to none. */
    private static final double FARTHEST_MINUTES = 720;

    private final Instant now;
    private final Outages outages;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<Shift>> shiftsByTechnician;
    private final Map<String, List<Job>> jobsByShift = new HashMap<>();
    private final Set<String> settled = new HashSet<>();

    Reports(Problem problem, List<FieldEvent> events, Outages outages, Instant now) {
        this.outages = outages;
        this.now = now;
        shiftsByTechnician = problem.shifts().stream()
                .sorted(Comparator.comparing(Shift::start))
                .collect(Collectors.groupingBy(Shift::technicianId));
        Map<String, List<FieldEvent>> byRequest = events.stream()
                .filter(event -> event.requestId() != null && !event.time().isAfter(now))
                .collect(Collectors.groupingBy(event -> Objects.requireNonNull(event.requestId())));
        for (Request request : problem.requests()) {
            List<FieldEvent> own = byRequest.getOrDefault(request.id(), List.of());
            if (own.stream().anyMatch(event -> settles(event, request.id(), now))) {
                settled.add(request.id());
            }
            Job.of(request, own).ifPresent(this::file);
        }
        jobsByShift.values().forEach(jobs -> jobs.sort(Job.IN_ORDER));
        problem.shifts().forEach(this::dropStaleDepartures);
    }

    /** Whether the event shows that the request was started, finished or cancelled by now. */
    static boolean settles(FieldEvent event, String requestId, Instant now) {
        return requestId.equals(event.requestId())
                && event.type() != FieldEvent.Type.ON_THE_WAY
                && !event.time().isAfter(now);
    }

    private void file(Job job) {
        Shift shift = shiftOf(job).map(own -> carriedTo(job, own)).orElse(null);
        if (shift != null) {
            jobsByShift.computeIfAbsent(shift.id(), id -> new ArrayList<>()).add(job);
        } else if (job.hasBegun() && job.finished() == null) {
            warnings.add("requests[id=" + job.request().id() + "]: is on no route, as technician '" + job.technicianId()
                    + "', who started it, has no shift then");
        }
    }

    /** A job that runs on into the technician's next shift holds that one up. */
    private Shift carriedTo(Job job, Shift own) {
        Instant end = Objects.requireNonNullElse(job.finished(), now.plusSeconds(2));
        return later(own)
                .findFirst()
                .filter(next -> job.hasBegun()
                        && next.start().isBefore(end)
                        && next.start().isBefore(own.end().plus(SILENCE)))
                .orElse(own);
    }

    private Stream<Shift> later(Shift shift) {
        return Objects.requireNonNull(shiftsByTechnician.get(shift.technicianId())).stream()
                .filter(next -> next.start().isAfter(shift.start()));
    }

    List<String> warnings() {
        return warnings;
    }

    private Optional<Shift> shiftOf(Job job) {
        ToDoubleFunction<Shift> minutesAway = shift -> Math.max(
                Instants.minutes(job.firstSign(), shift.start()), Instants.minutes(shift.end(), job.firstSign()));
        return shiftsByTechnician.getOrDefault(job.technicianId(), List.of()).stream()
                .min(Comparator.comparingDouble(minutesAway))
                .filter(shift -> minutesAway.applyAsDouble(shift) <= FARTHEST_MINUTES);
    }

    /** A departure counts only while it is the latest news of its shift, and the technician has not dropped out since. */
    private void dropStaleDepartures(Shift shift) {
        List<Job> jobs = jobsByShift.get(shift.id());
        if (jobs != null) {
            Job last = jobs.get(jobs.size() - 1);
            boolean over = isOver(shift)
                    || outages.during(shift).stream()
                            .anyMatch(out ->
                                    !out.start().isAfter(now) && out.end().isAfter(last.firstSign()));
            jobs.removeIf(job -> !job.hasBegun() && (over || !job.equals(last)));
        }
    }

    /** In order. */
    List<Job> jobs(Shift shift) {
        return jobsByShift.getOrDefault(shift.id(), List.of());
    }

    /** Whether the request was started, finished or cancelled. */
    boolean isSettled(String requestId) {
        return settled.contains(requestId);
    }

    /** It is also over once the technician's next shift has begun. */
    boolean isOver(Shift shift) {
        Instant last = jobs(shift).stream().map(Job::lastSign).reduce(shift.end(), Instants::later);
        return now.isAfter(last.plus(SILENCE))
                || later(shift)
                        .anyMatch(next -> next.start().isBefore(now.plusSeconds(2))
                                || !jobs(next).isEmpty());
    }
}

package dev.punctual.planning.progress;

import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.time.Instants;
import dev.punctual.planning.time.RequestWindows;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work that was reported up to now, sorted into each shift's jobs. */
public final class ReportedJobs {
    /**
     * What remains of a shift lasts at least a second, also in overtime. So a shift hands over to the technician's next
     * one a little before that begins, or the two would overlap.
     */
    private static final Duration HANDOVER_MARGIN = Duration.ofSeconds(2);

    /** Work this far from all of a technician's shifts belongs to none. */
    private static final double FARTHEST_MINUTES = 720;

    private final Instant now;
    private final ZoneId zone;
    private final Outages outages;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<Shift>> shiftsByTechnician;
    private final Map<String, List<JobStay>> jobsByShift = new HashMap<>();

    public ReportedJobs(Problem problem, Circumstances circumstances) {
        outages = circumstances.outages();
        now = circumstances.now();
        zone = problem.timeZone();
        shiftsByTechnician = Stream.concat(problem.shifts().stream(), circumstances.neighbours().stream())
                .sorted(Comparator.comparing(Shift::start))
                .collect(Collectors.groupingBy(Shift::technicianId));
        for (Request request : problem.requests()) {
            List<Attempt> attempts = circumstances.attempts().get(request.id());
            if (attempts != null) {
                JobStay.of(request, attempts).forEach(this::file);
            }
        }
        jobsByShift.values().forEach(jobs -> jobs.sort(JobStay.IN_ORDER));
        problem.shifts().forEach(this::dropWhatIsStale);
    }

    private void file(JobStay job) {
        Shift shift = shiftOf(job).map(own -> carriedTo(job, own)).orElse(null);
        if (shift != null) {
            jobsByShift.computeIfAbsent(shift.id(), id -> new ArrayList<>()).add(job);
        } else if (job.hasBegun() && job.finished() == null) {
            warnings.add("requests[id=" + job.request().id() + "]: is on no route, as technician '" + job.technicianId()
                    + "', who started it, has no shift then");
        }
        fileEndOnLaterShift(job, shift);
    }

    /** A technician who ends yesterday's job this morning has spent today's shift on it so far, and has not been silent. */
    private void fileEndOnLaterShift(JobStay job, @Nullable Shift own) {
        Instant end = job.finished();
        for (Shift shift : shiftsByTechnician.getOrDefault(job.technicianId(), List.of())) {
            if (end != null
                    && !shift.equals(own)
                    && job.firstSign().isBefore(shift.start())
                    && end.isAfter(shift.start())
                    && !end.isAfter(shift.end())) {
                jobsByShift.computeIfAbsent(shift.id(), id -> new ArrayList<>()).add(job.continuedFrom(shift.start()));
            }
        }
    }

    /** A job that runs on into the technician's next shift holds that one up. */
    private Shift carriedTo(JobStay job, Shift own) {
        Instant end = Objects.requireNonNullElse(job.finished(), now.plus(HANDOVER_MARGIN));
        return later(own)
                .findFirst()
                .filter(next -> job.hasBegun()
                        && next.start().isBefore(end)
                        && next.start().isBefore(own.end().plus(Circumstances.SILENCE)))
                .orElse(own);
    }

    private Stream<Shift> later(Shift shift) {
        return Objects.requireNonNull(shiftsByTechnician.get(shift.technicianId())).stream()
                .filter(next -> next.start().isAfter(shift.start()));
    }

    public List<String> warnings() {
        return warnings;
    }

    private Optional<Shift> shiftOf(JobStay job) {
        ToDoubleFunction<Shift> minutesAway = shift -> Math.max(
                Instants.minutes(job.firstSign(), shift.start()), Instants.minutes(shift.end(), job.firstSign()));
        return shiftsByTechnician.getOrDefault(job.technicianId(), List.of()).stream()
                .min(Comparator.comparingDouble(minutesAway))
                .filter(shift -> minutesAway.applyAsDouble(shift) <= FARTHEST_MINUTES);
    }

    /**
     * A departure or a pause counts only while it is the latest news of its shift, and the technician has not dropped out
     * since. A departure is also void if the request has been put off beyond the shift, and a pause ends with the shift.
     */
    private void dropWhatIsStale(Shift shift) {
        List<JobStay> jobs = jobsByShift.get(shift.id());
        if (jobs == null) {
            return;
        }
        jobs.removeIf(job -> !job.hasBegun() && isPutOff(job.request(), shift));
        if (jobs.isEmpty()) {
            return;
        }
        JobStay last = jobs.get(jobs.size() - 1);
        boolean gone = isOver(shift)
                || outages.during(shift).stream()
                        .anyMatch(out -> !out.start().isAfter(now) && out.end().isAfter(last.lastSign()));
        jobs.removeIf(job -> !job.hasBegun() && (gone || !job.equals(last)));
        jobs.replaceAll(
                job -> job.role() == JobStay.Role.PAUSED && (gone || !job.equals(last) || !now.isBefore(shift.end()))
                        ? job.superseded()
                        : job);
    }

    private boolean isPutOff(Request request, Shift shift) {
        return !request.windowsInForce().isEmpty()
                && RequestWindows.around(request, shift.end(), zone)
                        .allMatch(window -> window.earliestStart().isAfter(shift.end()));
    }

    /** In order. */
    public List<JobStay> jobs(Shift shift) {
        return jobsByShift.getOrDefault(shift.id(), List.of());
    }

    /** Whether the shift has sent any report, be it only a departure that has gone stale. */
    public boolean hasAny(Shift shift) {
        return jobsByShift.containsKey(shift.id());
    }

    /** It is also over once the technician's next shift has begun. */
    public boolean isOver(Shift shift) {
        Instant last = jobs(shift).stream().map(JobStay::lastSign).reduce(shift.end(), Instants::later);
        return now.isAfter(last.plus(Circumstances.SILENCE))
                || later(shift)
                        .anyMatch(next -> next.start().isBefore(now.plus(HANDOVER_MARGIN))
                                || !jobs(next).isEmpty());
    }
}

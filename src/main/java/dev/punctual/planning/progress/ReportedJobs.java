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

/**
 * Assigns the work that has been reported so far to the shifts on which it was done.
 *
 * <p>Reports name a technician and a time, but no shift. The constructor turns each request's attempts into
 * {@link JobStay}s, files each under the technician's nearest shift, and drops the departures and pauses that are out
 * of date. Nothing changes after that. {@code FollowedShifts} and {@code FreshPlan} make an instance for one moment,
 * and ask it for each shift's {@link #jobs} and whether the shift {@link #isOver}.
 */
public final class ReportedJobs {
    /**
     * A shift counts as over this long before the technician's next shift begins. The remaining part of a shift is
     * always given a length of at least one second, even in overtime, and two shifts of one technician must not
     * overlap. Two seconds keeps that last second clear of the next shift.
     */
    private static final Duration HANDOVER_MARGIN = Duration.ofSeconds(2);

    /** Work that is more than 12 hours from all of a technician's shifts is not assigned to any of them. */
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

    /**
     * If a job from an earlier shift ends during a later one, records that part on the later shift too. The technician
     * was busy until then, and the shift must not be treated as one that has sent no reports.
     */
    private void fileEndOnLaterShift(JobStay job, @Nullable Shift own) {
        Instant end = job.finished();
        for (Shift shift : shiftsByTechnician.getOrDefault(job.technicianId(), List.of())) {
            if (end != null
                    && !shift.equals(own)
                    && job.firstKnownTime().isBefore(shift.start())
                    && end.isAfter(shift.start())
                    && !end.isAfter(shift.end())) {
                jobsByShift.computeIfAbsent(shift.id(), id -> new ArrayList<>()).add(job.continuedFrom(shift.start()));
            }
        }
    }

    /**
     * Moves a job to the technician's next shift if it runs on into that shift and the two shifts are close together,
     * so that it delays the next shift's visits.
     */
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
                Instants.minutes(job.firstKnownTime(), shift.start()),
                Instants.minutes(shift.end(), job.firstKnownTime()));
        return shiftsByTechnician.getOrDefault(job.technicianId(), List.of()).stream()
                .min(Comparator.comparingDouble(minutesAway))
                .filter(shift -> minutesAway.applyAsDouble(shift) <= FARTHEST_MINUTES);
    }

    /**
     * Drops the departures and pauses that are out of date. Either one counts only while it is the shift's latest
     * report, the shift is not over, and the technician has not been out since. A departure is also dropped if the
     * request's windows now open after the shift. A pause also lapses at the shift's end.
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
                        .anyMatch(out -> !out.start().isAfter(now) && out.end().isAfter(last.lastKnownTime()));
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

    /** Returns the shift's stays in order of time. */
    public List<JobStay> jobs(Shift shift) {
        return jobsByShift.getOrDefault(shift.id(), List.of());
    }

    /** Whether the shift has sent any report, even if that was only a departure that is now out of date. */
    public boolean hasAny(Shift shift) {
        return jobsByShift.containsKey(shift.id());
    }

    /**
     * Whether nothing more is expected of the shift. That is so once {@link Circumstances#SILENCE} has passed since
     * both its end and its last report, or once a later shift of the technician has begun or has reported work.
     */
    public boolean isOver(Shift shift) {
        Instant last = jobs(shift).stream().map(JobStay::lastKnownTime).reduce(shift.end(), Instants::later);
        return now.isAfter(last.plus(Circumstances.SILENCE))
                || later(shift)
                        .anyMatch(next -> next.start().isBefore(now.plus(HANDOVER_MARGIN))
                                || !jobs(next).isEmpty());
    }
}

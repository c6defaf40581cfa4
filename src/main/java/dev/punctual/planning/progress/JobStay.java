package dev.punctual.planning.progress;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Stint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One stay of a technician at a job, or their drive to it, in the form from which a shift's route is rebuilt.
 *
 * @param left when the technician set out for the job, if that was reported
 * @param earlier the work that was done in the same attempt before this stay
 */
public record JobStay(
        Request request,
        String technicianId,
        @Nullable Instant left,
        @Nullable Instant started,
        @Nullable Instant finished,
        Role role,
        Earlier earlier) {
    public static final Comparator<JobStay> IN_ORDER =
            Comparator.comparing(JobStay::firstKnownTime).thenComparing(job -> job.request.id());

    /** How a stay appears in the shift's route. */
    public enum Role {
        /** The stay is listed as a visit, with the times that were reported. */
        REPORTED,
        /** The stay was not reported, and is assumed to have happened at the planned times. */
        PRESUMED,
        /** The job is paused, and the technician is expected to resume it. */
        PAUSED,
        /**
         * The stay shows where the technician was, but is not listed as a visit. A plan lists each request once, and
         * this request has, or needs, a later visit.
         */
        SUPERSEDED
    }

    /** When the attempt first started, if that was before this stay, and the minutes worked before this stay. */
    record Earlier(@Nullable Instant started, double minutes) {
        static final Earlier NONE = new Earlier(null, 0);
    }

    /** Returns a stay for each stint of each attempt, and one for a technician who is now on the way. */
    static List<JobStay> of(Request request, List<Attempt> attempts) {
        List<JobStay> jobs = new ArrayList<>();
        Attempt current = attempts.get(attempts.size() - 1);
        for (Attempt attempt : attempts) {
            Earlier earlier = Earlier.NONE;
            int staysLeft = attempt.stints().size();
            for (Stint stint : attempt.stints()) {
                boolean latest = --staysLeft == 0 && attempt.equals(current) && attempt.departure() == null;
                Role role = !latest || attempt.stage() == Attempt.Stage.HANDED_OVER
                        ? Role.SUPERSEDED
                        : attempt.stage() == Attempt.Stage.PAUSED ? Role.PAUSED : Role.REPORTED;
                jobs.add(new JobStay(
                        request, stint.technicianId(), stint.left(), stint.started(), stint.ended(), role, earlier));
                earlier = new Earlier(
                        earlier.started != null ? earlier.started : stint.started(), earlier.minutes + stint.minutes());
            }
        }
        FieldEvent departure = current.departure();
        if (departure != null) {
            jobs.add(new JobStay(
                    request,
                    Objects.requireNonNull(departure.technicianId()),
                    departure.time(),
                    null,
                    null,
                    Role.REPORTED,
                    Earlier.NONE));
        }
        return jobs;
    }

    public static JobStay presumed(Request request, String technicianId, Instant started, @Nullable Instant finished) {
        return new JobStay(request, technicianId, null, started, finished, Role.PRESUMED, Earlier.NONE);
    }

    public JobStay doing(Request other) {
        return new JobStay(other, technicianId, left, started, finished, role, earlier);
    }

    JobStay superseded() {
        return new JobStay(request, technicianId, left, started, finished, Role.SUPERSEDED, earlier);
    }

    /** Returns the part of this stay from the given time on. The visit itself is listed with the earlier part. */
    JobStay continuedFrom(Instant time) {
        return new JobStay(request, technicianId, null, time, finished, Role.SUPERSEDED, earlier);
    }

    public boolean hasBegun() {
        return started != null || finished != null;
    }

    /** Returns when the technician was first known to be at the job or, failing that, when they set out for it. */
    public Instant firstKnownTime() {
        return Objects.requireNonNull(started != null ? started : finished != null ? finished : left);
    }

    Instant lastKnownTime() {
        return finished != null ? finished : firstKnownTime();
    }
}

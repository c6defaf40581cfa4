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
 * One stay of a technician at a request, or the drive to it, as a shift's route needs it.
 *
 * @param earlier the work of the same attempt before this stay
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
            Comparator.comparing(JobStay::firstSign).thenComparing(job -> job.request.id());

    /** What a route makes of a job. */
    public enum Role {
        REPORTED,
        /** Its times are the plan's, as its shift has sent no report. */
        PRESUMED,
        /** The technician is expected to go on with it. */
        PAUSED,
        /** It tells where the technician was. A plan lists a request once, and this one has, or needs, a later visit. */
        SUPERSEDED
    }

    /** When the attempt first started, if it did before this stay, and the minutes worked since. */
    record Earlier(@Nullable Instant started, double minutes) {
        static final Earlier NONE = new Earlier(null, 0);
    }

    /** Every stay of every attempt, and any departure. */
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

    /** The part of this stay from that time on. The visit itself is listed with the earlier part. */
    JobStay continuedFrom(Instant time) {
        return new JobStay(request, technicianId, null, time, finished, Role.SUPERSEDED, earlier);
    }

    public boolean hasBegun() {
        return started != null || finished != null;
    }

    /** When the technician was first known to be there or, short of that, to have left for it. */
    public Instant firstSign() {
        return Objects.requireNonNull(started != null ? started : finished != null ? finished : left);
    }

    Instant lastSign() {
        return finished != null ? finished : firstSign();
    }
}

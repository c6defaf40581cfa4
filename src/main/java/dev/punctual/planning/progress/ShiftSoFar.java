package dev.punctual.planning.progress;

import dev.punctual.model.Absence;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Visit;
import dev.punctual.model.VisitDuration;
import dev.punctual.model.Window;
import dev.punctual.planning.time.Instants;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has happened on one shift up to now, and where that leaves the technician.
 *
 * <p>{@code FollowedShifts} makes one for each shift. The constructor replays the shift's stays in order, collecting
 * the past visits and the breaks that fit between them. It ends with the technician either free at some place, or with
 * a {@link VisitInHand}. For a free technician, the caller may then call {@link #presumeDeparture}. {@code RestOfShift}
 * uses the result to build the remaining part of the shift.
 */
public final class ShiftSoFar {
    public final Shift shift;
    public final List<Visit> past = new ArrayList<>();
    public final List<Request> served = new ArrayList<>();
    public final BreaksTaken breaks;

    /** Where the technician is. Unless there is a visit in hand, they have been free there since {@link #free}. */
    public Location place;

    public Instant free;

    public @Nullable VisitInHand inHand;

    public double freeFlowMinutes;

    /** When the technician set out for the first job, if that is reported or presumed. */
    public @Nullable Instant setOut;

    private final DayFacts facts;

    /**
     * The previous stay, if it was not listed as a visit. A stay that resumes the same job takes its start from this.
     */
    private @Nullable Visit unlisted;

    /**
     * Replays the shift's stays.
     *
     * @param jobs the stays in order of time; only the last may be a departure without a start
     * @param over whether nothing more is expected of the shift; a job that was never finished is then assumed to have
     *     taken its mean time
     */
    public ShiftSoFar(Shift shift, List<JobStay> jobs, boolean over, DayFacts facts) {
        this.shift = shift;
        this.facts = facts;
        breaks = new BreaksTaken(shift, facts.zone());
        place = shift.from();
        free = shift.start();
        setOut = jobs.isEmpty() ? null : jobs.get(0).left();
        for (int i = 0; i < jobs.size(); i++) {
            JobStay job = jobs.get(i);
            if (job.hasBegun()) {
                work(job, i + 1 < jobs.size() ? jobs.get(i + 1) : null, over);
            } else {
                breaks.readGap(free, job.firstKnownTime(), past.size());
                headFor(job.request(), job.firstKnownTime(), Visit.State.ON_THE_WAY);
            }
        }
    }

    private void work(JobStay job, @Nullable JobStay next, boolean over) {
        Request request = job.request();
        double mean = duration(request).meanMinutes();
        Drives.Drive drive = drive(request.location(), free);
        Instant started = job.started() != null
                ? job.started()
                : Instants.earlier(
                        job.firstKnownTime(), Instants.later(free, Instants.plus(job.firstKnownTime(), -mean)));
        breaks.readGap(free, Instants.plus(started, -drive.minutes()), past.size());
        freeFlowMinutes += drive.freeFlowMinutes();
        place = request.location();
        Instant finished = job.finished() != null
                ? job.finished()
                : next != null ? Instants.later(started, leftFor(next)) : over ? Instants.plus(started, mean) : null;
        Visit visit = job.role() == JobStay.Role.PRESUMED
                ? Objects.requireNonNull(facts.planned().visit(request.id())).withState(Visit.State.UNREPORTED)
                : reported(
                        job,
                        drive,
                        started,
                        Objects.requireNonNullElse(finished, started),
                        next != null && next.role() != JobStay.Role.PRESUMED);
        unlisted = job.role() == JobStay.Role.SUPERSEDED ? visit : null;
        if (finished == null || job.role() == JobStay.Role.PAUSED) {
            double worked = job.earlier().minutes()
                    + Instants.minutes(started, Objects.requireNonNullElse(finished, facts.now()));
            inHand = VisitInHand.running(request, shift.technicianId(), visit, worked, facts.now());
            if (finished != null) {
                breaks.readGap(finished, facts.now(), past.size());
            }
            return;
        }
        free = finished;
        if (unlisted == null) {
            past.add(visit);
            served.add(request);
        }
    }

    /**
     * Makes the visit for a reported stay. A resumed job is on time if its first start was. If the technician did
     * nothing else during the pause, both stays form one visit.
     */
    private Visit reported(JobStay job, Drives.Drive drive, Instant started, Instant finished, boolean movedOn) {
        Visit.State state = job.role() == JobStay.Role.PAUSED
                ? Visit.State.PAUSED
                : job.finished() != null || movedOn ? Visit.State.FINISHED : Visit.State.STARTED;
        Instant first = job.earlier().started();
        if (first != null
                && unlisted != null
                && unlisted.requestId().equals(job.request().id())) {
            return VisitInHand.joined(unlisted, unlisted, Instants.certain(finished))
                    .withState(state);
        }
        return visit(job.request(), drive, Objects.requireNonNullElse(first, started), started, finished, state);
    }

    /** Returns when the technician left for the next job, which is the latest that an unreported end can have been. */
    private Instant leftFor(JobStay next) {
        return next.left() != null
                ? next.left()
                : Instants.plus(
                        next.firstKnownTime(),
                        -drive(next.request().location(), next.firstKnownTime()).minutes());
    }

    /**
     * Assumes that a free technician follows the plan, because many do not report departures. They take the break that
     * the plan has next, if any, and set out for the next visit once it is time to leave.
     */
    public void presumeDeparture(Request next, Route planned) {
        Instant now = facts.now();
        Visit visit = Objects.requireNonNull(facts.planned().visit(next.id()));
        int position = planned.visits().indexOf(visit);
        boolean breakFirst = breaks.taken().stream().noneMatch(rest -> rest.afterVisits() == past.size())
                && planned.breaks().stream().anyMatch(rest -> rest.afterVisits() == position);
        if (breakFirst) {
            free = breaks.presume(free, now, past.size());
        }
        boolean awayFirst = false;
        for (Absence away : Stream.concat(shift.absences().stream(), facts.outages().during(shift).stream())
                .toList()) {
            if (away.start().isAfter(now)) {
                awayFirst |= away.start().isBefore(visit.start().p50());
            } else {
                free = Instants.later(free, away.end());
            }
        }
        Window.Dated window = facts.planned().window(next);
        boolean due = window == null
                || Instants.minutes(now, window.earliestStart())
                        <= drive(next.location(), now).minutes();
        // If the technician was idle when the plan was made, they cannot have left for this visit before the plan says.
        boolean wasIdle = position == 0
                || EnumSet.of(Visit.State.FINISHED, Visit.State.UNREPORTED)
                        .contains(planned.visits().get(position - 1).state());
        Instant left =
                wasIdle ? Instants.later(free, Instants.plus(visit.arrival().p10(), -visit.travelMinutes())) : free;
        if (due && !awayFirst && left.isBefore(now)) {
            headFor(next, left, Visit.State.PLANNED);
        }
    }

    /** Puts the technician on the way to a request. As no start has been reported, they arrive now at the earliest. */
    private void headFor(Request request, Instant left, Visit.State state) {
        Instant now = facts.now();
        if (setOut == null && past.isEmpty()) {
            setOut = left;
        }
        Drives.Drive drive = drive(request.location(), left);
        Instant leaves = Instants.later(left, Instants.plus(now, -drive.minutes()));
        inHand = VisitInHand.heading(
                request, shift.technicianId(), visit(request, drive, now, now, now, state), leaves, place);
    }

    /**
     * Makes a visit whose times are known.
     *
     * @param first when the work first started, by which lateness is judged
     */
    private Visit visit(
            Request request, Drives.Drive drive, Instant first, Instant started, Instant finished, Visit.State state) {
        Window.Dated window = facts.planned().windowAt(request, first);
        double late = window == null ? 0 : Math.max(0, Instants.minutes(window.latestStart(), first));
        return new Visit(
                request.id(),
                request.name(),
                request.serviceType(),
                request.location(),
                window,
                late > 0 ? 1 : 0,
                late,
                drive.minutes(),
                drive.km(),
                Instants.certain(arrival(drive, started)),
                Instants.certain(started),
                Instants.certain(finished),
                duration(request),
                state,
                request.address(),
                request.attributes());
    }

    /** Unless a departure says otherwise, the technician came to the first visit just in time. */
    private Instant arrival(Drives.Drive drive, Instant started) {
        Instant left = past.isEmpty() && unlisted == null ? setOut : free;
        return left == null ? started : Instants.earlier(started, Instants.plus(left, drive.minutes()));
    }

    private VisitDuration duration(Request request) {
        return facts.qualifications().visitDuration(request, shift.technicianId());
    }

    public Drives.Drive drive(@Nullable Location to, Instant leaving) {
        return facts.drives().between(place, to, leaving);
    }
}

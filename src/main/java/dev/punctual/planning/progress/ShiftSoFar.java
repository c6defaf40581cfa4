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

/** What has happened on one shift, by its reports, and where that leaves the technician. */
public final class ShiftSoFar {
    public final Shift shift;
    public final List<Visit> past = new ArrayList<>();
    public final List<Request> served = new ArrayList<>();
    public final BreaksTaken breaks;

    /** Where and since when the technician is free, unless there is a commitment. */
    public Location place;

    public Instant free;

    public @Nullable VisitInHand inHand;

    public double freeFlowMinutes;

    private final DayFacts facts;

    /** The stay just before, if it was not listed as a visit, so that one which resumes it can begin where it did. */
    private @Nullable Visit unlisted;

    /**
     * @param jobs in order; only the last may be a mere departure
     * @param over nothing more is expected of the shift, so a job that was never finished took its mean time
     */
    public ShiftSoFar(Shift shift, List<JobStay> jobs, boolean over, DayFacts facts) {
        this.shift = shift;
        this.facts = facts;
        breaks = new BreaksTaken(shift, facts.zone());
        place = shift.from();
        free = shift.start();
        for (int i = 0; i < jobs.size(); i++) {
            JobStay job = jobs.get(i);
            if (job.hasBegun()) {
                work(job, i + 1 < jobs.size() ? jobs.get(i + 1) : null, over);
            } else {
                breaks.readGap(free, job.firstSign(), past.size());
                headFor(job.request(), job.firstSign(), Visit.State.ON_THE_WAY);
            }
        }
    }

    private void work(JobStay job, @Nullable JobStay next, boolean over) {
        Request request = job.request();
        double mean = duration(request).meanMinutes();
        Drives.Drive drive = drive(request.location(), free);
        Instant started = job.started() != null
                ? job.started()
                : Instants.earlier(job.firstSign(), Instants.later(free, Instants.plus(job.firstSign(), -mean)));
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

    /** A job that was resumed is on time if it first started on time. After a pause on the spot it is the same visit. */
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

    /** The latest that a job with no report of its end can have ended. */
    private Instant leftFor(JobStay next) {
        return next.left() != null
                ? next.left()
                : Instants.plus(
                        next.firstSign(),
                        -drive(next.request().location(), next.firstSign()).minutes());
    }

    /**
     * Many technicians report no departures. One who is free does what the plan has next: a break, and the drive to the next
     * visit once it is time to leave.
     */
    public void goOn(Request next, Route planned) {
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
        // A visit that was given to a technician who stood idle cannot be reached sooner than that plan had it.
        boolean wasIdle = position == 0
                || EnumSet.of(Visit.State.FINISHED, Visit.State.UNREPORTED)
                        .contains(planned.visits().get(position - 1).state());
        Instant left =
                wasIdle ? Instants.later(free, Instants.plus(visit.arrival().p10(), -visit.travelMinutes())) : free;
        if (due && !awayFirst && left.isBefore(now)) {
            headFor(next, left, Visit.State.PLANNED);
        }
    }

    /** With no report of a start, the technician has not arrived before now. */
    private void headFor(Request request, Instant left, Visit.State state) {
        Instant now = facts.now();
        Drives.Drive drive = drive(request.location(), left);
        Instant leaves = Instants.later(left, Instants.plus(now, -drive.minutes()));
        inHand = VisitInHand.heading(
                request, shift.technicianId(), visit(request, drive, now, now, now, state), leaves, place);
    }

    /** @param first when the work first started, by which lateness is judged */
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
                Instants.certain(Instants.earlier(started, Instants.plus(free, drive.minutes()))),
                Instants.certain(started),
                Instants.certain(finished),
                duration(request),
                state);
    }

    private VisitDuration duration(Request request) {
        return facts.qualifications().visitDuration(request, shift.technicianId());
    }

    public Drives.Drive drive(@Nullable Location to, Instant leaving) {
        return facts.drives().between(place, to, leaving);
    }
}

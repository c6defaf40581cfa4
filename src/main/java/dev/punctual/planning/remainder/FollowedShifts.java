package dev.punctual.planning.remainder;

import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.progress.DayFacts;
import dev.punctual.planning.progress.JobStay;
import dev.punctual.planning.progress.ReportedJobs;
import dev.punctual.planning.progress.ShiftSoFar;
import dev.punctual.planning.progress.VisitInHand;
import dev.punctual.planning.time.Instants;
import dev.punctual.planning.time.RequestWindows;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows each shift of a plan up to now, and sorts its visits into those that are done, in hand, still ahead, or have
 * lost their place. The constructor does all the work, and {@link Remainder} reads the results from the fields.
 */
final class FollowedShifts {
    /** The remaining part of each shift, by shift id. */
    final Map<String, RestOfShift> rests = new LinkedHashMap<>();

    /** The requests that nobody has begun or set out for, and the remaining work of interrupted jobs, by id. */
    final Map<String, Request> toDo = new LinkedHashMap<>();

    /** The remaining work of each interrupted job, by request id. */
    final Map<String, Request> interrupted;

    /** The visits that technicians are working on or driving to. */
    final List<VisitInHand> visitsInHand = new ArrayList<>();

    /** The visits that remain on each shift, with any visit in hand first. */
    final List<Assignment> routes = new ArrayList<>();

    /** The technician on whose route each waiting visit remains, by request id. */
    final Map<String, String> technicianByRequest = new HashMap<>();

    /** The reason for each visit that has lost its place, by request id. */
    final Map<String, Unassigned> stranded = new HashMap<>();

    final ReportedJobs reports;

    private final DayFacts facts;
    private final Set<String> loose;

    /**
     * Follows all the shifts.
     *
     * @param loose the requests that are taken off their routes, to be placed again
     */
    FollowedShifts(Problem whole, Plan plan, DayFacts facts, Set<String> loose) {
        this.facts = facts;
        this.loose = loose;
        Circumstances circumstances = facts.circumstances();
        reports = new ReportedJobs(whole, circumstances);
        interrupted = InterruptedJobs.rests(whole, circumstances);
        whole.requests().stream()
                .filter(request -> !circumstances.isSettled(request.id()))
                .forEach(request -> toDo.put(request.id(), interrupted.getOrDefault(request.id(), request)));
        whole.shifts().stream()
                .flatMap(shift -> reports.jobs(shift).stream())
                .filter(job -> job.role() != JobStay.Role.SUPERSEDED)
                .forEach(job -> toDo.remove(job.request().id()));

        Map<String, Route> planned = plan.routes().stream().collect(Collectors.toMap(Route::shiftId, route -> route));
        whole.shifts().forEach(shift -> follow(shift, planned.remove(shift.id())));
        planned.values()
                .forEach(route -> waiting(route)
                        .forEach(request -> strand(
                                request,
                                Unassigned.Reason.NOT_PLANNED,
                                "Its shift '" + route.shiftId() + "' no longer exists.")));
    }

    private void follow(Shift shift, @Nullable Route planned) {
        boolean over = reports.isOver(shift);
        List<Request> waiting = planned == null ? new ArrayList<>() : waiting(planned);
        waiting.removeIf(request -> strandIfUnfit(request, shift));
        // A trial may look at a moment after the end of a shift that is really not over. Its visits are then assumed to
        // be done as planned, so that the trial does not move them to other shifts.
        boolean overOnlyInTrial =
                over && shift.end().isAfter(facts.circumstances().present());
        List<JobStay> jobs = presume(waiting, shift, overOnlyInTrial);
        // A technician who is on the way to an interrupted job has only the remaining work to do.
        reports.jobs(shift)
                .forEach(job -> jobs.add(
                        job.hasBegun()
                                ? job
                                : job.doing(
                                        interrupted.getOrDefault(job.request().id(), job.request()))));
        if (overOnlyInTrial) {
            jobs.sort(JobStay.IN_ORDER);
        }
        ShiftSoFar soFar = new ShiftSoFar(shift, jobs, over, facts);
        if (!over && soFar.inHand == null && !waiting.isEmpty() && facts.now().isAfter(shift.start())) {
            soFar.presumeDeparture(waiting.get(0), Objects.requireNonNull(planned));
        }
        RestOfShift rest = new RestOfShift(soFar, waiting.isEmpty(), over, facts);
        rests.put(shift.id(), rest);
        VisitInHand inHand = soFar.inHand;
        Stream<String> held =
                Stream.ofNullable(inHand).map(each -> each.request().id());
        if (rest.shift() == null) {
            waiting.forEach(request -> strand(
                    request,
                    over ? Unassigned.Reason.NOT_PLANNED : Unassigned.Reason.TECHNICIAN_OUT,
                    over
                            ? Circumstances.whyLeftUndone(shift.id(), interrupted.containsKey(request.id()))
                            : Outages.isOut(shift.technicianId())));
        } else if (inHand != null || !waiting.isEmpty()) {
            routes.add(new Assignment(
                    shift.id(),
                    Stream.concat(held, waiting.stream().map(Request::id))
                            .distinct()
                            .toList()));
            waiting.forEach(request -> technicianByRequest.put(request.id(), shift.technicianId()));
        }
        Stream.ofNullable(inHand).forEach(visitsInHand::add);
    }

    /**
     * Returns the route's requests that still wait for their visit. A visit that the plan shows as started or finished
     * is left out unless it was interrupted: if its request is to do, it was reopened and needs a new place.
     */
    private List<Request> waiting(Route route) {
        return route.visits().stream()
                .filter(visit -> interrupted.containsKey(visit.requestId())
                        || (visit.state() != Visit.State.STARTED && visit.state() != Visit.State.FINISHED))
                .filter(visit -> !loose.contains(visit.requestId()))
                .flatMap(visit -> Stream.ofNullable(toDo.get(visit.requestId())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean strandIfUnfit(Request request, Shift shift) {
        Visit visit = Objects.requireNonNull(facts.planned().visit(request.id()));
        boolean reported = reports.hasAny(shift);
        // On a shift that sends reports, a visit without one is still to come even if its planned time has passed, so
        // an outage up to now can rule it out.
        Instant end = reported
                ? Instants.later(visit.end().p50(), facts.now())
                : visit.end().p50();
        if (facts.outages().ruleOut(shift, visit.start().p50(), end)) {
            strand(request, Unassigned.Reason.TECHNICIAN_OUT, Outages.isOut(shift.technicianId()));
        } else if (!RequestWindows.stillFit(
                request, visit.window(), visit.start().p50(), facts.zone())) {
            strand(request, Unassigned.Reason.NOT_PLANNED, "The request's times have changed since it was planned.");
        } else if (isHandedOverBy(request, shift)) {
            strand(
                    request,
                    Unassigned.Reason.NOT_PLANNED,
                    "Technician '" + shift.technicianId() + "' has handed it over.");
        }
        return stranded.containsKey(request.id());
    }

    private boolean isHandedOverBy(Request request, Shift shift) {
        return request.pin() == null
                && interrupted.containsKey(request.id())
                && request.excludedTechnicians().contains(shift.technicianId());
    }

    private void strand(Request request, Unassigned.Reason reason, String detail) {
        stranded.put(request.id(), new Unassigned(request.id(), reason, detail));
    }

    /**
     * Takes the visits that are assumed to have begun off the waiting list, and returns them as stays. A shift that
     * sends no reports is assumed to run to plan. After its first report, only the earlier visits that the plan already
     * shows as unreported are assumed. If {@code all} is set, every waiting visit is.
     */
    private List<JobStay> presume(List<Request> waiting, Shift shift, boolean all) {
        List<JobStay> jobs = new ArrayList<>();
        Instant now = facts.now();
        while (!waiting.isEmpty()) {
            Visit visit =
                    Objects.requireNonNull(facts.planned().visit(waiting.get(0).id()));
            List<JobStay> reported = reports.jobs(shift);
            boolean presumed = reported.isEmpty()
                    ? visit.start().p50().isBefore(now)
                    : visit.state() == Visit.State.UNREPORTED
                            && visit.end().p50().isBefore(reported.get(0).firstKnownTime());
            if (!all && (!presumed || !isAtWork(shift, visit.start().p50()))) {
                break;
            }
            Instant end = visit.end().p50();
            toDo.remove(visit.requestId());
            jobs.add(JobStay.presumed(
                    waiting.remove(0), shift.technicianId(), visit.start().p50(), end.isAfter(now) ? null : end));
        }
        return jobs;
    }

    /** Whether the technician is on duty at this time. The shift may have been edited since the plan was made. */
    private static boolean isAtWork(Shift shift, Instant time) {
        return !time.isBefore(shift.start().truncatedTo(ChronoUnit.SECONDS))
                && shift.absences().stream().noneMatch(away -> time.isAfter(away.start()) && time.isBefore(away.end()));
    }

    /** The ids of the shifts whose remaining parts pass the test. */
    Set<String> shiftIds(Predicate<RestOfShift> test) {
        return rests.keySet().stream().filter(id -> test.test(rests.get(id))).collect(Collectors.toSet());
    }
}

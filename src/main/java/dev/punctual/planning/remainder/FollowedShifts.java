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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows each shift of a plan up to the present, and finds which of its visits are done, in hand, still ahead or lost. */
final class FollowedShifts {
    /** By shift id, what remains of it. */
    final Map<String, RestOfShift> rests = new LinkedHashMap<>();

    /** By id, the requests that nobody has begun or set out for, and the rests of those that were interrupted. */
    final Map<String, Request> toDo = new LinkedHashMap<>();

    /** By request id, the rest of each interrupted job. */
    final Map<String, Request> interrupted;

    /** What the technicians are at, or heading for. */
    final List<VisitInHand> commitments = new ArrayList<>();

    /** The visits that remain on each shift, with any commitment first. */
    final List<Assignment> routes = new ArrayList<>();

    /** By request, the technician whose route it is on. */
    final Map<String, String> keepers = new HashMap<>();

    /** By request, why it has lost its place. */
    final Map<String, Unassigned> stranded = new HashMap<>();

    final ReportedJobs reports;

    private final DayFacts facts;
    private final Set<String> loose;

    /** @param loose the requests that are taken off their routes, to be placed anew */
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
        // A trial that looks past a shift's end must not give away the visits that the shift still has ahead of it.
        boolean overOnlyInTrial =
                over && shift.end().isAfter(facts.circumstances().present());
        List<JobStay> jobs = presume(waiting, shift, overOnlyInTrial);
        // Whoever is on the way to an interrupted job has only the rest of it to do.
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
            soFar.goOn(waiting.get(0), Objects.requireNonNull(planned));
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
            waiting.forEach(request -> keepers.put(request.id(), shift.technicianId()));
        }
        Stream.ofNullable(inHand).forEach(commitments::add);
    }

    /** A visit that the plan has as begun, but no report does, was opened again and needs a new place. */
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
        // A visit that is overdue by the reports is no more in the past than one that is planned for later.
        Instant end = reported
                ? Instants.later(visit.end().p50(), facts.now())
                : visit.end().p50();
        if (facts.outages().ruleOut(shift, visit.start().p50(), end)) {
            strand(request, Unassigned.Reason.TECHNICIAN_OUT, Outages.isOut(shift.technicianId()));
        } else if (!RequestWindows.stillFit(
                request, visit.window(), visit.start().p50(), facts.zone())) {
            strand(request, Unassigned.Reason.NOT_PLANNED, "Its times have changed since it was planned.");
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
     * A shift that sends no reports is taken to run to plan, and what a published plan has presumed stands after a first report.
     * Takes those visits off the list.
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
                            && visit.end().p50().isBefore(reported.get(0).firstSign());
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

    /** The shift may have been edited since the plan was made. */
    private static boolean isAtWork(Shift shift, Instant time) {
        return !time.isBefore(shift.start().truncatedTo(ChronoUnit.SECONDS))
                && shift.absences().stream().noneMatch(away -> time.isAfter(away.start()) && time.isBefore(away.end()));
    }
}

package dev.punctual.planning;

import dev.punctual.distribution.Distribution;
import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.search.Claims;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.Standing;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What remains of a plan at some moment, as a problem like any other. Each shift begins where its technician is, and
 * {@link #whole} turns a plan for that problem back into one for the whole days.
 */
final class Remainder {
    final IndexedProblem problem;
    final Standing standing;

    private final Plan plan;
    private final Situation situation;
    private final Reports reports;
    private final Map<String, RestOfShift> rests = new LinkedHashMap<>();

    /** The requests that are still to do, and the stand-ins of those in hand. */
    private final Map<String, Request> toDo = new LinkedHashMap<>();

    /** By request, the technician whose route it is on. */
    private final Map<String, String> keepers = new HashMap<>();

    private final List<Assignment> routes = new ArrayList<>();
    private final Map<String, Unassigned> stranded = new HashMap<>();
    private final Map<String, Request> interrupted;
    private final Freedom freedom;

    /**
     * What may change.
     *
     * @param loose the requests that are taken out of the plan, to be placed anew
     */
    record Freedom(Set<String> loose, Scope scope) {
        static final Freedom NONE = new Freedom(Set.of(), Scope.NOTHING);
        static final Freedom REPLAN = new Freedom(Set.of(), Scope.REPLAN);
        static final Freedom AFRESH = new Freedom(Set.of(), Scope.AFRESH);

        static Freedom of(Request request) {
            return new Freedom(Set.of(request.id()), Scope.NOTHING);
        }
    }

    /** How far the other visits may move. */
    enum Scope {
        NOTHING,
        /** Each keeps its planned window, and its place among those served. */
        REPLAN,
        /** Only what is promised, pinned or under way binds. */
        AFRESH
    }

    Remainder(Problem whole, Plan plan, Circumstances circumstances, Freedom freedom) {
        this.plan = plan;
        this.freedom = freedom;
        situation = Situation.of(whole, plan, circumstances);
        reports = new Reports(whole, circumstances);
        interrupted = InterruptedJobs.rests(whole, circumstances);
        whole.requests().stream()
                .filter(request -> !circumstances.isSettled(request.id()))
                .forEach(request -> toDo.put(request.id(), interrupted.getOrDefault(request.id(), request)));
        whole.shifts().stream()
                .flatMap(shift -> reports.jobs(shift).stream())
                .filter(job -> job.role() != Job.Role.SUPERSEDED)
                .forEach(job -> toDo.remove(job.request().id()));
        Map<String, Route> planned = plan.routes().stream().collect(Collectors.toMap(Route::shiftId, route -> route));
        Map<String, Request> standIns = new LinkedHashMap<>();
        for (Shift shift : whole.shifts()) {
            Commitment commitment = follow(shift, planned.remove(shift.id()));
            if (commitment != null) {
                standIns.put(
                        commitment.request().id(),
                        freedom.scope == Scope.AFRESH ? commitment.beyondLimits() : commitment.request());
            }
        }
        planned.values()
                .forEach(route -> waiting(route)
                        .forEach(request -> strand(
                                request,
                                Unassigned.Reason.NOT_PLANNED,
                                "Its shift '" + route.shiftId() + "' no longer exists.")));
        toDo.replaceAll((id, request) -> freedom.loose.contains(id) ? request : narrow(request));
        toDo.putAll(standIns);
        // Work that was begun is finished before any other is taken on.
        Claims claims = circumstances.claims().promising(interrupted.keySet());
        Set<String> closed = rests.entrySet().stream()
                .filter(rest -> rest.getValue().isClosed())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        standing = freedom.scope == Scope.AFRESH
                ? new Standing(binding(whole, claims), standIns.keySet(), closed, false, claims)
                : new Standing(routes, standIns.keySet(), closed, true, claims);
        problem = new IndexedProblem(
                new Problem(
                        whole.timeZone(),
                        whole.technicians(),
                        rests.values().stream()
                                .flatMap(rest -> Stream.ofNullable(rest.shift()))
                                .toList(),
                        whole.serviceTypes(),
                        toDo.values().stream()
                                .map(request -> request.toPlan(toDo::containsKey))
                                .toList(),
                        whole.travel(),
                        whole.options(),
                        whole.scenarios()),
                standing);
    }

    /** All visits of the shifts that are under way, and of the others those that are promised or held. */
    private List<Assignment> binding(Problem whole, Claims claims) {
        Set<String> underWay = whole.shifts().stream()
                .filter(shift -> shift.start().isBefore(situation.now())
                        || !reports.jobs(shift).isEmpty())
                .map(Shift::id)
                .collect(Collectors.toSet());
        return routes.stream()
                .map(route -> new Assignment(
                        route.shiftId(),
                        route.requestIds().stream()
                                .filter(id -> underWay.contains(route.shiftId()) || claims.cover(id))
                                .toList()))
                .toList();
    }

    /** A visit keeps its planned window, unless it has lost its place and that window has passed. */
    private boolean isBoundToItsWindow(Request request) {
        Window.Dated planned = situation.planned().window(request);
        return freedom.scope != Scope.AFRESH
                && (planned == null
                        || keepers.containsKey(request.id())
                        || !planned.latestStart().isBefore(situation.now()));
    }

    private Request narrow(Request request) {
        if (!isBoundToItsWindow(request)) {
            return request;
        }
        String keeper = keepers.get(request.id());
        // It may have a duration for each technician, and compiling those that cannot apply would take most of the
        // time.
        Distribution own = keeper == null || freedom.scope != Scope.NOTHING
                ? null
                : request.technicianDurations().get(keeper);
        return situation
                .planned()
                .narrow(
                        keeper == null || own == null
                                ? request
                                : request.toBuilder()
                                        .technicianDurations(Map.of(keeper, own))
                                        .build());
    }

    private @Nullable Commitment follow(Shift shift, @Nullable Route planned) {
        boolean over = reports.isOver(shift);
        List<Request> waiting = planned == null ? new ArrayList<>() : waiting(planned);
        waiting.removeIf(request -> strandIfUnfit(request, shift));
        // A trial that looks past a shift's end must not give away the visits that the shift still has ahead of it.
        boolean overOnlyInTrial =
                over && shift.end().isAfter(situation.circumstances().present());
        List<Job> jobs = presume(waiting, shift, overOnlyInTrial);
        // Whoever is on the way to an interrupted job has only the rest of it to do.
        reports.jobs(shift)
                .forEach(job -> jobs.add(
                        job.hasBegun()
                                ? job
                                : job.doing(
                                        interrupted.getOrDefault(job.request().id(), job.request()))));
        if (overOnlyInTrial) {
            jobs.sort(Job.IN_ORDER);
        }
        ShiftSoFar soFar = new ShiftSoFar(shift, jobs, over, situation);
        if (!over
                && soFar.commitment == null
                && !waiting.isEmpty()
                && situation.now().isAfter(shift.start())) {
            soFar.goOn(waiting.get(0), Objects.requireNonNull(planned));
        }
        RestOfShift rest = new RestOfShift(soFar, waiting.isEmpty(), over, situation);
        rests.put(shift.id(), rest);
        Commitment commitment = soFar.commitment;
        Stream<String> held =
                Stream.ofNullable(commitment).map(each -> each.request().id());
        if (rest.shift() == null) {
            waiting.forEach(request -> strand(
                    request,
                    over ? Unassigned.Reason.NOT_PLANNED : Unassigned.Reason.TECHNICIAN_OUT,
                    over
                            ? Circumstances.whyLeftUndone(shift.id(), interrupted.containsKey(request.id()))
                            : Outages.isOut(shift.technicianId())));
        } else if (commitment != null || !waiting.isEmpty()) {
            routes.add(new Assignment(
                    shift.id(),
                    Stream.concat(held, waiting.stream().map(Request::id))
                            .distinct()
                            .toList()));
            waiting.forEach(request -> keepers.put(request.id(), shift.technicianId()));
        }
        return commitment;
    }

    /** A visit that the plan has as begun, but no report does, was opened again and needs a new place. */
    private List<Request> waiting(Route route) {
        return route.visits().stream()
                .filter(visit -> interrupted.containsKey(visit.requestId())
                        || (visit.state() != Visit.State.STARTED && visit.state() != Visit.State.FINISHED))
                .filter(visit -> !freedom.loose.contains(visit.requestId()))
                .flatMap(visit -> Stream.ofNullable(toDo.get(visit.requestId())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean strandIfUnfit(Request request, Shift shift) {
        Visit visit = Objects.requireNonNull(situation.planned().visit(request.id()));
        boolean reported = reports.hasAny(shift);
        // A visit that is overdue by the reports is no more in the past than one that is planned for later.
        Instant end = reported
                ? Instants.later(visit.end().p50(), situation.now())
                : visit.end().p50();
        if (situation.outages().ruleOut(shift, visit.start().p50(), end)) {
            strand(request, Unassigned.Reason.TECHNICIAN_OUT, Outages.isOut(shift.technicianId()));
        } else if (!RequestWindows.stillFit(
                request, visit.window(), visit.start().p50(), situation.zone())) {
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
    private List<Job> presume(List<Request> waiting, Shift shift, boolean all) {
        List<Job> jobs = new ArrayList<>();
        Instant now = situation.now();
        while (!waiting.isEmpty()) {
            Visit visit = Objects.requireNonNull(
                    situation.planned().visit(waiting.get(0).id()));
            List<Job> reported = reports.jobs(shift);
            boolean presumed = reported.isEmpty()
                    ? visit.start().p50().isBefore(now)
                    : visit.state() == Visit.State.UNREPORTED
                            && visit.end().p50().isBefore(reported.get(0).firstSign());
            if (!all && (!presumed || !isAtWork(shift, visit.start().p50()))) {
                break;
            }
            Instant end = visit.end().p50();
            toDo.remove(visit.requestId());
            jobs.add(Job.presumed(
                    waiting.remove(0), shift.technicianId(), visit.start().p50(), end.isAfter(now) ? null : end));
        }
        return jobs;
    }

    /** The shift may have been edited since the plan was made. */
    private static boolean isAtWork(Shift shift, Instant time) {
        return !time.isBefore(shift.start().truncatedTo(ChronoUnit.SECONDS))
                && shift.absences().stream().noneMatch(away -> time.isAfter(away.start()) && time.isBefore(away.end()));
    }

    /** Each remaining shift's visits, by index. */
    int[][] routes() {
        return Assignments.strict(problem, routes);
    }

    /** A shift's route over the whole day, given that of its rest. */
    Optional<Route> whole(String shiftId, @Nullable Route ahead) {
        return Optional.ofNullable(Objects.requireNonNull(rests.get(shiftId)).route(ahead));
    }

    /**
     * The plan of the whole horizon, given that of what remains.
     *
     * @param searched whether a place was sought for what is left out; if not, the earlier reasons stand
     */
    Plan whole(Plan ahead, boolean searched) {
        Map<String, Route> byShift = ahead.routes().stream().collect(Collectors.toMap(Route::shiftId, route -> route));
        List<Route> all = rests.keySet().stream()
                .flatMap(id -> whole(id, byShift.get(id)).stream())
                .toList();
        List<Unassigned> unassigned =
                ahead.unassigned().stream().map(left -> explain(left, searched)).toList();
        Summary rest = ahead.summary();
        Summary summary = PlanReport.totals(all, unassigned.size(), rest.cost(), rest.evaluator(), problem);
        return new Plan(
                        plan.timeZone(),
                        summary,
                        all,
                        unassigned,
                        ahead.violations(),
                        rests.isEmpty()
                                ? ahead.warnings()
                                : ahead.warnings().stream()
                                        .filter(warning -> !warning.equals(Warnings.NO_SHIFTS))
                                        .toList())
                .plusWarnings(reports.warnings());
    }

    private Unassigned explain(Unassigned left, boolean searched) {
        String id = left.requestId();
        Unassigned earlier = stranded.getOrDefault(id, situation.planned().leftOut(id));
        Unassigned told = left;
        if (searched && earlier != null && earlier.reason() == Unassigned.Reason.TECHNICIAN_OUT) {
            // An earlier replan has added its own finding after the first sentence.
            String cause = earlier.detail().replaceFirst("(was reported out\\.) .*", "$1");
            told = new Unassigned(id, earlier.reason(), cause + " " + left.detail());
        } else if (!searched && earlier != null) {
            told = earlier;
        }
        Request request = Objects.requireNonNull(toDo.get(id));
        return told.withWindow(
                left.displacedBy() == null && isBoundToItsWindow(request)
                        ? situation.planned().window(request)
                        : null);
    }
}

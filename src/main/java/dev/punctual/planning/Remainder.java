package dev.punctual.planning;

import dev.punctual.distribution.Distribution;
import dev.punctual.model.Assignment;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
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
 * What remains of a plan at some moment, as a problem like any other: each shift begins where its technician is, and each
 * request has only the window that it was promised.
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
    private final Freedom freedom;

    /**
     * What may change.
     *
     * @param loose the requests that are taken out of the plan, to be placed anew
     */
    record Freedom(Set<String> loose, boolean othersMayMove) {
        static final Freedom NONE = new Freedom(Set.of(), false);
        static final Freedom ALL = new Freedom(Set.of(), true);

        static Freedom of(Request request) {
            return new Freedom(Set.of(request.id()), false);
        }
    }

    Remainder(Problem whole, Plan plan, List<FieldEvent> events, Instant now, Freedom freedom) {
        this.plan = plan;
        this.freedom = freedom;
        situation = Situation.of(whole, plan, events, now);
        reports = new Reports(whole, events, situation.outages(), now);
        whole.requests().stream()
                .filter(request -> !reports.isSettled(request.id()))
                .forEach(request -> toDo.put(request.id(), request));
        whole.shifts()
                .forEach(shift -> reports.jobs(shift)
                        .forEach(job -> toDo.remove(job.request().id())));
        Map<String, Route> planned = plan.routes().stream().collect(Collectors.toMap(Route::shiftId, route -> route));
        Map<String, Request> standIns = new LinkedHashMap<>();
        for (Shift shift : whole.shifts()) {
            Commitment commitment = follow(shift, planned.remove(shift.id()));
            if (commitment != null) {
                standIns.put(commitment.request().id(), commitment.request());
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
        standing = new Standing(routes, standIns.keySet());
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
                        whole.options()),
                standing);
    }

    /** A request may have a duration for each technician, and compiling those that cannot apply would take most of the time. */
    private Request narrow(Request request) {
        String technicianId = freedom.othersMayMove ? null : keepers.get(request.id());
        Distribution own =
                technicianId == null ? null : request.technicianDurations().get(technicianId);
        return situation
                .promises()
                .narrow(
                        own == null
                                ? request
                                : request.toBuilder()
                                        .technicianDurations(Map.of(technicianId, own))
                                        .build());
    }

    private @Nullable Commitment follow(Shift shift, @Nullable Route planned) {
        boolean over = reports.isOver(shift);
        List<Request> waiting = planned == null ? new ArrayList<>() : waiting(planned);
        waiting.removeIf(request -> strandIfUnfit(request, shift));
        List<Job> jobs = presume(waiting, shift);
        jobs.addAll(reports.jobs(shift));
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
                    over ? "Shift '" + shift.id() + "' ended with no report of it." : isOut(shift)));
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
                .filter(visit -> visit.state() != Visit.State.STARTED && visit.state() != Visit.State.FINISHED)
                .filter(visit -> !freedom.loose.contains(visit.requestId()))
                .flatMap(visit -> Stream.ofNullable(toDo.get(visit.requestId())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean strandIfUnfit(Request request, Shift shift) {
        Visit visit = Objects.requireNonNull(situation.promises().visit(request.id()));
        boolean reported = !reports.jobs(shift).isEmpty();
        // A visit that is overdue by the reports is no more in the past than one that is planned for later.
        Instant end = reported
                ? Instants.later(visit.end().p50(), situation.now())
                : visit.end().p50();
        if (situation.outages().during(shift).stream()
                .anyMatch(out -> !out.start().isAfter(end)
                        && (out.end().isAfter(visit.start().p50()) || !out.end().isBefore(shift.end())))) {
            strand(request, Unassigned.Reason.TECHNICIAN_OUT, isOut(shift));
        } else if (!situation.promises().stillFit(request)) {
            strand(request, Unassigned.Reason.NOT_PLANNED, "Its times have changed since it was planned.");
        }
        return stranded.containsKey(request.id());
    }

    private static String isOut(Shift shift) {
        return "Technician '" + shift.technicianId() + "' was reported out.";
    }

    private void strand(Request request, Unassigned.Reason reason, String detail) {
        stranded.put(request.id(), new Unassigned(request.id(), reason, detail));
    }

    /**
     * A shift that sends no reports is taken to run to plan, and what a published plan has presumed stands after a first report.
     * Takes those visits off the list.
     */
    private List<Job> presume(List<Request> waiting, Shift shift) {
        List<Job> jobs = new ArrayList<>();
        Instant now = situation.now();
        while (!waiting.isEmpty()) {
            Visit visit = Objects.requireNonNull(
                    situation.promises().visit(waiting.get(0).id()));
            List<Job> reported = reports.jobs(shift);
            boolean presumed = reported.isEmpty()
                    ? visit.start().p50().isBefore(now)
                    : visit.state() == Visit.State.UNREPORTED
                            && visit.end().p50().isBefore(reported.get(0).firstSign());
            if (!presumed || !isAtWork(shift, visit.start().p50())) {
                break;
            }
            Instant end = visit.end().p50();
            toDo.remove(visit.requestId());
            jobs.add(new Job(
                    waiting.remove(0),
                    shift.technicianId(),
                    null,
                    visit.start().p50(),
                    end.isAfter(now) ? null : end,
                    true));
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
        return new Plan(plan.timeZone(), summary, all, unassigned, ahead.violations(), ahead.warnings())
                .plusWarnings(reports.warnings());
    }

    private Unassigned explain(Unassigned left, boolean searched) {
        Unassigned earlier =
                stranded.getOrDefault(left.requestId(), situation.promises().leftOut(left.requestId()));
        Unassigned told = left;
        if (searched && earlier != null && earlier.reason() == Unassigned.Reason.TECHNICIAN_OUT) {
            String cause =
                    stranded.containsKey(left.requestId()) ? earlier.detail() : "Its technician was reported out.";
            told = new Unassigned(left.requestId(), earlier.reason(), cause + " " + left.detail());
        } else if (!searched && earlier != null) {
            told = earlier;
        }
        return new Unassigned(
                told.requestId(),
                told.reason(),
                told.detail(),
                situation.promises().window(Objects.requireNonNull(toDo.get(left.requestId()))));
    }
}

package dev.punctual.planning.remainder;

import dev.punctual.distribution.Distribution;
import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.progress.DayFacts;
import dev.punctual.planning.report.InputWarnings;
import dev.punctual.planning.report.PlanReport;
import dev.punctual.planning.solve.Assignments;
import dev.punctual.planning.time.Instants;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.search.prior.DispatcherClaims;
import dev.punctual.search.prior.PriorDepartures;
import dev.punctual.search.prior.PriorPlan;
import dev.punctual.search.problem.IndexedProblem;
import java.time.Instant;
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
 * The work that remains of a plan at some moment, restated as an ordinary problem. The search and the evaluators can
 * then treat a day that is under way like any other.
 *
 * <p>{@code Dispatch} makes one for each question that it is asked, and {@code FreshPlan} for a run over days that have
 * begun. The constructor follows each shift up to now and builds {@link #problem}. In that problem each shift starts
 * where and when its technician is now, finished jobs are gone, and a running job lasts only the time that it has left.
 * {@link #prior} tells the search which visits already have a place.
 *
 * <p>The caller solves or evaluates that problem, and passes the result to {@link #whole(Plan, boolean)}, which puts
 * the past visits back in front and returns a plan for the whole days.
 */
public final class Remainder {
    public final IndexedProblem problem;
    public final PriorPlan prior;

    private final Plan plan;
    private final DayFacts facts;
    private final FollowedShifts followed;

    /** The requests that are still to do, and the stand-ins for the visits in hand, by id. */
    private final Map<String, Request> toDo = new LinkedHashMap<>();

    private final Freedom freedom;

    /**
     * Says which parts of the plan may change.
     *
     * @param loose the requests that are taken out of the plan, to be placed anew
     */
    public record Freedom(Set<String> loose, Scope scope) {
        public static final Freedom NONE = new Freedom(Set.of(), Scope.NOTHING);
        public static final Freedom REPLAN = new Freedom(Set.of(), Scope.REPLAN);
        public static final Freedom AFRESH = new Freedom(Set.of(), Scope.AFRESH);

        public static Freedom of(Request request) {
            return new Freedom(Set.of(request.id()), Scope.NOTHING);
        }
    }

    /** How far the other visits may move. */
    enum Scope {
        /** Every visit stays where it is. */
        NOTHING,
        /**
         * Visits may move between routes, but keep their planned windows and give way only to promised or pinned work.
         */
        REPLAN,
        /** Everything is planned from scratch, except for work that is promised, pinned or under way. */
        AFRESH
    }

    public Remainder(Problem whole, Plan plan, Circumstances circumstances, Freedom freedom) {
        this.plan = plan;
        this.freedom = freedom;
        facts = DayFacts.of(whole, plan, circumstances);
        followed = new FollowedShifts(whole, plan, facts, freedom.loose);
        Map<String, Request> standIns = new LinkedHashMap<>();
        followed.visitsInHand.forEach(inHand -> standIns.put(
                inHand.request().id(), freedom.scope == Scope.AFRESH ? inHand.beyondLimits() : inHand.request()));
        followed.toDo.forEach((id, request) -> toDo.put(id, freedom.loose.contains(id) ? request : narrow(request)));
        toDo.putAll(standIns);
        // Interrupted jobs count as promised, so that they are finished before other work is taken on.
        DispatcherClaims claims =
                circumstances.claims().promising(followed.interrupted.keySet()).promising(overdueOnlyInTrial());
        Set<String> begun = whole.shifts().stream()
                .filter(shift -> shift.start().isBefore(facts.now())
                        || !followed.reports.jobs(shift).isEmpty())
                .map(Shift::id)
                .collect(Collectors.toSet());
        PriorDepartures departures =
                new PriorDepartures(followed.shiftIds(RestOfShift::isUnderWay), begun, announced(begun));
        Set<String> closed = followed.shiftIds(RestOfShift::isClosed);
        prior = freedom.scope == Scope.AFRESH
                ? new PriorPlan(binding(begun, claims), standIns.keySet(), departures, closed, false, claims)
                : new PriorPlan(followed.routes, standIns.keySet(), departures, closed, true, claims);
        problem = new IndexedProblem(
                new Problem(
                        whole.timeZone(),
                        whole.technicians(),
                        followed.rests.values().stream()
                                .flatMap(rest -> Stream.ofNullable(rest.shift()))
                                .toList(),
                        whole.serviceTypes(),
                        toDo.values().stream()
                                .map(request -> request.toPlan(id -> toDo.containsKey(id) && !isForcedLate(request)))
                                .toList(),
                        whole.travel(),
                        whole.options(),
                        whole.scenarios()),
                prior,
                whole.shifts());
    }

    /** Returns the times of leaving that still hold. A fresh plan chooses new ones for shifts that have not begun. */
    private Map<String, Instant> announced(Set<String> begun) {
        return plan.routes().stream()
                .filter(route -> freedom.scope != Scope.AFRESH || begun.contains(route.shiftId()))
                .collect(Collectors.toMap(Route::shiftId, Route::leaveAt, Instants::earlier));
    }

    /**
     * Returns the visits that are binding in a fresh plan: all those on shifts that have begun, and the promised or
     * held ones on other shifts.
     */
    private List<Assignment> binding(Set<String> begun, DispatcherClaims claims) {
        return followed.routes.stream()
                .map(route -> new Assignment(
                        route.shiftId(),
                        route.requestIds().stream()
                                .filter(id -> begun.contains(route.shiftId()) || claims.cover(id))
                                .toList()))
                .toList();
    }

    /**
     * Returns the visits whose windows have closed at the trial's moment but not in reality. They are treated as
     * promised, because a trial that took one off its route could not place it again.
     */
    private List<String> overdueOnlyInTrial() {
        return followed.technicianByRequest.keySet().stream()
                .filter(id -> {
                    Window.Dated window =
                            Objects.requireNonNull(facts.planned().visit(id)).window();
                    return window != null
                            && window.latestStart().isBefore(facts.now())
                            && !window.latestStart()
                                    .isBefore(facts.circumstances().present());
                })
                .toList();
    }

    /**
     * Whether a dispatcher holds the visit although its last window has closed. Such a visit could not be placed again,
     * so it keeps its place and does not wait for its predecessors.
     */
    private boolean isForcedLate(Request request) {
        List<Window.Dated> windows = RequestWindows.dates(request);
        return freedom.scope != Scope.NOTHING
                && facts.circumstances().claims().held().contains(request.id())
                && followed.technicianByRequest.containsKey(request.id())
                && !windows.isEmpty()
                && windows.stream()
                        .allMatch(window -> window.latestStart()
                                .isBefore(facts.circumstances().present()));
    }

    /** A visit keeps its planned window, unless it has lost its place and that window has passed. */
    private boolean isBoundToItsWindow(Request request) {
        Window.Dated planned = facts.planned().window(request);
        return freedom.scope != Scope.AFRESH
                && (planned == null
                        || followed.technicianByRequest.containsKey(request.id())
                        || !planned.latestStart().isBefore(facts.now()));
    }

    private Request narrow(Request request) {
        if (!isBoundToItsWindow(request)) {
            return request;
        }
        String technicianId = followed.technicianByRequest.get(request.id());
        // When nothing may move, keep only the duration of the visit's own technician. Preparing those of all the
        // others would take most of the time.
        Distribution own = technicianId == null || freedom.scope != Scope.NOTHING
                ? null
                : request.technicianDurations().get(technicianId);
        return facts.planned()
                .narrow(
                        technicianId == null || own == null
                                ? request
                                : request.toBuilder()
                                        .technicianDurations(Map.of(technicianId, own))
                                        .build());
    }

    /** Returns the remaining visits of each shift, as indices into {@link #problem}. */
    public int[][] routes() {
        return Assignments.strict(problem, followed.routes);
    }

    /** Returns a shift's route over the whole day, given the route of its remaining part. */
    public Optional<Route> whole(String shiftId, @Nullable Route ahead) {
        return Optional.ofNullable(
                Objects.requireNonNull(followed.rests.get(shiftId)).route(ahead));
    }

    /**
     * Returns the plan for the whole days, given a plan for the remaining work.
     *
     * @param searched whether a search tried to place the unassigned requests; if not, they keep their earlier reasons
     */
    public Plan whole(Plan ahead, boolean searched) {
        Map<String, Route> byShift = ahead.routes().stream().collect(Collectors.toMap(Route::shiftId, route -> route));
        List<Route> all = followed.rests.keySet().stream()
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
                        followed.rests.isEmpty()
                                ? ahead.warnings()
                                : ahead.warnings().stream()
                                        .filter(warning -> !warning.equals(InputWarnings.NO_SHIFTS))
                                        .toList())
                .plusWarnings(followed.reports.warnings());
    }

    private Unassigned explain(Unassigned left, boolean searched) {
        String id = left.requestId();
        Unassigned earlier = followed.stranded.getOrDefault(id, facts.planned().leftOut(id));
        Unassigned told = left;
        if (searched && earlier != null && earlier.reason() == Unassigned.Reason.TECHNICIAN_OUT) {
            // Keep only the sentence about the outage. An earlier replan may have appended its own reason to it.
            String cause = earlier.detail().replaceFirst("(was reported out\\.) .*", "$1");
            told = new Unassigned(id, earlier.reason(), cause + " " + left.detail());
        } else if (!searched && earlier != null) {
            told = earlier;
        }
        Request request = Objects.requireNonNull(toDo.get(id));
        return told.withWindow(
                left.displacedBy() == null && isBoundToItsWindow(request)
                        ? facts.planned().window(request)
                        : null);
    }
}

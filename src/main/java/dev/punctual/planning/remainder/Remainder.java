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
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.search.prior.DispatcherClaims;
import dev.punctual.search.prior.PriorPlan;
import dev.punctual.search.problem.IndexedProblem;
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
public final class Remainder {
    public final IndexedProblem problem;
    public final PriorPlan prior;

    private final Plan plan;
    private final DayFacts facts;
    private final FollowedShifts followed;

    /** The requests that are still to do, and the stand-ins of those in hand. */
    private final Map<String, Request> toDo = new LinkedHashMap<>();

    private final Freedom freedom;

    /**
     * What may change.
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
        NOTHING,
        /** Each keeps its planned window, and its place among those served. */
        REPLAN,
        /** Only what is promised, pinned or under way binds. */
        AFRESH
    }

    public Remainder(Problem whole, Plan plan, Circumstances circumstances, Freedom freedom) {
        this.plan = plan;
        this.freedom = freedom;
        facts = DayFacts.of(whole, plan, circumstances);
        followed = new FollowedShifts(whole, plan, facts, freedom.loose);
        Map<String, Request> standIns = new LinkedHashMap<>();
        followed.commitments.forEach(inHand -> standIns.put(
                inHand.request().id(), freedom.scope == Scope.AFRESH ? inHand.beyondLimits() : inHand.request()));
        followed.toDo.forEach((id, request) -> toDo.put(id, freedom.loose.contains(id) ? request : narrow(request)));
        toDo.putAll(standIns);
        // Work that was begun is finished before any other is taken on.
        DispatcherClaims claims =
                circumstances.claims().promising(followed.interrupted.keySet()).promising(overdueOnlyInTrial());
        Set<String> closed = followed.rests.entrySet().stream()
                .filter(rest -> rest.getValue().isClosed())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        prior = freedom.scope == Scope.AFRESH
                ? new PriorPlan(binding(whole, claims), standIns.keySet(), closed, false, claims)
                : new PriorPlan(followed.routes, standIns.keySet(), closed, true, claims);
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
                prior);
    }

    /** All visits of the shifts that are under way, and of the others those that are promised or held. */
    private List<Assignment> binding(Problem whole, DispatcherClaims claims) {
        Set<String> underWay = whole.shifts().stream()
                .filter(shift -> shift.start().isBefore(facts.now())
                        || !followed.reports.jobs(shift).isEmpty())
                .map(Shift::id)
                .collect(Collectors.toSet());
        return followed.routes.stream()
                .map(route -> new Assignment(
                        route.shiftId(),
                        route.requestIds().stream()
                                .filter(id -> underWay.contains(route.shiftId()) || claims.cover(id))
                                .toList()))
                .toList();
    }

    /** A look from the future must not give away a visit whose window has not really closed, as it could not be placed again. */
    private List<String> overdueOnlyInTrial() {
        return followed.keepers.keySet().stream()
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
     * Whether a dispatcher holds the visit although its last window has closed. No plan could give it another, so it does not
     * leave its place to wait for a predecessor.
     */
    private boolean isForcedLate(Request request) {
        List<Window.Dated> windows = RequestWindows.dates(request);
        return freedom.scope != Scope.NOTHING
                && facts.circumstances().claims().held().contains(request.id())
                && followed.keepers.containsKey(request.id())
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
                        || followed.keepers.containsKey(request.id())
                        || !planned.latestStart().isBefore(facts.now()));
    }

    private Request narrow(Request request) {
        if (!isBoundToItsWindow(request)) {
            return request;
        }
        String keeper = followed.keepers.get(request.id());
        // It may have a duration for each technician, and compiling those that cannot apply would take most of the
        // time.
        Distribution own = keeper == null || freedom.scope != Scope.NOTHING
                ? null
                : request.technicianDurations().get(keeper);
        return facts.planned()
                .narrow(
                        keeper == null || own == null
                                ? request
                                : request.toBuilder()
                                        .technicianDurations(Map.of(keeper, own))
                                        .build());
    }

    /** Each remaining shift's visits, by index. */
    public int[][] routes() {
        return Assignments.strict(problem, followed.routes);
    }

    /** A shift's route over the whole day, given that of its rest. */
    public Optional<Route> whole(String shiftId, @Nullable Route ahead) {
        return Optional.ofNullable(
                Objects.requireNonNull(followed.rests.get(shiftId)).route(ahead));
    }

    /**
     * The plan of the whole horizon, given that of what remains.
     *
     * @param searched whether a place was sought for what is left out; if not, the earlier reasons stand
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
            // An earlier replan has added its own finding after the first sentence.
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

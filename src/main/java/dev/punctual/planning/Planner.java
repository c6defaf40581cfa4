package dev.punctual.planning;

import dev.punctual.input.Checks;
import dev.punctual.model.Assignment;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Route;
import dev.punctual.model.Scenario;
import dev.punctual.model.Summary;
import dev.punctual.model.Visit;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.Budget;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.SearchListener;
import dev.punctual.search.Team;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.alns.Operator;
import dev.punctual.search.exact.Proof;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.Osrm;
import dev.punctual.travel.Roads;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.road.Maps;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves problems and evaluates plans. It holds no state, so one planner may serve many callers at once. */
public final class Planner {

    /** About what the accurate figures take for one visit with a random duration. */
    private static final double SECONDS_PER_REPORTED_VISIT = 5e-4;

    private static final double MOST_SHARE_FOR_REPORT = 0.25;
    /** How far past its limit a run may go to find a place for what is still unassigned. */
    private static final double GRACE_SECONDS = 0.25;

    private final Executor executor;
    private final int maxThreads;
    private final Maps maps;

    /** Works on the caller's thread alone. */
    public Planner() {
        this(Runnable::run, 1);
    }

    /** Works on the caller's thread and on up to {@code maxThreads - 1} tasks of the executor. */
    public Planner(Executor executor, int maxThreads) {
        this(executor, maxThreads, Maps.NONE);
    }

    /** The same, with roads to drive on. */
    public Planner(Executor executor, int maxThreads, Maps maps) {
        this.maps = maps;
        new Checks().between("maxThreads", maxThreads, 1, Integer.MAX_VALUE).throwIfAny();
        this.executor = executor;
        this.maxThreads = maxThreads;
    }

    /** Plans under the problem's options. */
    public Plan solve(Problem problem) {
        return solve(problem, List.of(), SearchListener.NONE);
    }

    /**
     * Plans, starting from as much of an earlier plan as the rules allow. Shifts and requests that the problem no longer
     * has are passed over.
     *
     * @throws InvalidInputException if the options name no known method or evaluator, or a method or objective that cannot
     *     honour one of the problem's rules
     * @throws CancellationException if it is cancelled before the travel times on roads are ready
     */
    public Plan solve(Problem stated, List<Assignment> warmStart, SearchListener listener) {
        Options options = stated.options();
        check(options);
        // Travel times are worked out before the clock starts.
        Problem problem = new RoadTrips(maps, team(options), listener).resolve(stated);
        Budget budget = new Budget(options, listener);
        IndexedProblem indexed = new IndexedProblem(problem);
        Method method = Method.of(options);
        method.check(indexed);
        Team team = team(options);
        Supplier<RouteEvaluator> evaluators =
                () -> indexed.newEvaluator(Objects.requireNonNullElse(options.evaluator(), Evaluators.SWEEP));
        Alns alns = new Alns(indexed, evaluators, team, Operator.defaults(indexed));
        double forReport = indexed.isRandom() ? SECONDS_PER_REPORTED_VISIT * indexed.requestCount() / team.size() : 0;
        Budget searchBudget =
                budget.extendedBy(-Math.min(forReport, MOST_SHARE_FOR_REPORT * Math.max(0, budget.secondsLeft())));
        // With nothing to plan, every method is the same.
        Method.Found found = (indexed.requestCount() == 0 || indexed.shiftCount() == 0 ? Method.ALNS : method)
                .search(
                        new Method.Search(indexed, evaluators, team, alns),
                        Assignments.lenient(indexed, warmStart),
                        searchBudget);

        RouteReports reports = new RouteReports(indexed, Evaluators.ACCURATE, team);
        reports.prepare(found.routes());
        int[][] routes = alns.finish(found.routes(), reports, budget.extendedBy(GRACE_SECONDS));
        Plan plan = new PlanReport(indexed, reports).of(routes, alns::hasTried, heldOut(problem, routes));
        Proof proof = found.proof();
        return proof == null ? plan : Bounds.attach(plan, indexed, routes, proof);
    }

    /** The same routes in the scenarios that the search did not see. */
    private @Nullable HeldOut heldOut(Problem problem, int[][] routes) {
        int count = Objects.requireNonNullElse(problem.options().heldOut(), 0);
        if (count == 0 || problem.options().objective() != Options.Objective.SCENARIOS) {
            return null;
        }
        List<Scenario> all = problem.scenarios();
        IndexedProblem unseen = new IndexedProblem(problem.withScenarios(all.subList(all.size() - count, all.size()))
                .withOptions(Options.builder().heldOut(0).build()));
        RouteReports reports = new RouteReports(unseen, Evaluators.ACCURATE, team(problem.options()));
        Summary summary = new PlanReport(unseen, reports).summary(routes, null);
        return new HeldOut(
                count,
                summary.expectedTardinessMinutes(),
                summary.travelMinutes(),
                summary.cost().total());
    }

    /**
     * Puts figures on given routes, and lists the rules that they break. Lateness and failure come from the evaluator
     * that the problem's options name, or else the accurate one.
     *
     * @throws InvalidInputException if a shift or request is unknown or comes twice
     */
    public Plan evaluate(Problem stated, List<Assignment> routes) {
        check(stated.options());
        Problem problem = new RoadTrips(maps, team(stated.options()), SearchListener.NONE).resolve(stated);
        IndexedProblem indexed = new IndexedProblem(problem);
        int[][] visits = Assignments.strict(indexed, routes);
        String evaluator = Objects.requireNonNullElse(problem.options().evaluator(), Evaluators.ACCURATE);
        RouteReports reports = new RouteReports(indexed, evaluator, team(problem.options()));
        reports.prepare(visits);
        return new PlanReport(indexed, reports).of(visits, request -> false, heldOut(problem, visits));
    }

    /** The travel between places, each with an id of its own. */
    public TravelTable matrix(Travel travel, List<Location> places, SearchListener listener) {
        TravelTable.check(travel.source(), places);
        return new TravelTable(
                new RoadTrips(maps, team(Options.NONE), listener).resolve(travel, places.stream()), places);
    }

    /** A route's stops that have coordinates and, on a map, the roads between them at the time of each drive. */
    public List<Coordinates> line(Route route, TravelSource source, ZoneId zone) {
        List<Location> stops = Stream.of(
                        Stream.of(route.from()),
                        route.visits().stream().map(Visit::location),
                        Stream.ofNullable(route.to()))
                .flatMap(each -> each)
                .toList();
        List<Coordinates> line = new ArrayList<>();
        for (int i = 0; i < stops.size(); i++) {
            Coordinates point = stops.get(i).coordinates();
            if (point != null && !line.isEmpty()) {
                Instant leaves =
                        i == 1 ? route.start() : route.visits().get(i - 2).end().mean();
                line.addAll(maps.line(source, line.get(line.size() - 1), point, LocalDateTime.ofInstant(leaves, zone)));
            }
            Stream.ofNullable(point).forEach(line::add);
        }
        return line;
    }

    /** Refuses options that name an unknown method or evaluator. */
    public static void check(Options options) {
        Checks checks = new Checks();
        checkName(checks, "options.method", options.method(), Method.names());
        checkName(checks, "options.evaluator", options.evaluator(), evaluatorNames());
        checks.throwIfAny();
    }

    private static void checkName(Checks checks, String path, @Nullable String name, List<String> known) {
        checks.that(
                name == null || known.contains(name),
                path,
                "must be one of " + String.join(", ", known) + ", not '" + name + "'");
    }

    public static List<String> methodNames() {
        return Method.names();
    }

    public static List<String> evaluatorNames() {
        return Evaluators.names();
    }

    /** What looks wrong in a problem that can be planned all the same. A plan carries these too. */
    public static List<String> warnings(Problem problem) {
        TravelSource source = problem.travel().source();
        boolean unresolved = source instanceof Roads || source instanceof Osrm;
        return Warnings.of(new IndexedProblem(
                unresolved ? problem.withTravel(problem.travel().withSource(StraightLine.DEFAULT)) : problem));
    }

    private Team team(Options options) {
        return new Team(executor, Math.min(maxThreads, Objects.requireNonNullElse(options.threads(), maxThreads)));
    }
}

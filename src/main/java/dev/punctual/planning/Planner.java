package dev.punctual.planning;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.model.Assignment;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Route;
import dev.punctual.model.Scenario;
import dev.punctual.model.Summary;
import dev.punctual.model.Visit;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.report.PlanReport;
import dev.punctual.planning.report.RouteReports;
import dev.punctual.planning.solve.Assignments;
import dev.punctual.planning.solve.FreshPlan;
import dev.punctual.planning.solve.RoadResolver;
import dev.punctual.planning.solve.SearchMethod;
import dev.punctual.planning.solve.Solver;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.road.Maps;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for planning: it solves problems, evaluates given routes, and follows a plan through its day.
 *
 * <p>Make one planner, with the threads and the road maps that it may use, and keep it. It holds no other state, so it
 * can serve many callers at once.
 *
 * <p>{@link #solve(Problem)} checks the options, works out the travel times, searches within the time or iteration
 * limit, and returns a {@link Plan} with its risk figures and a reason for each unassigned request. {@link #evaluate}
 * gives those figures for routes that the caller supplies. Once the day has begun,
 * {@link #dispatch(Problem, Plan, List, Instant)} gives a {@link Dispatch} for live risk, offers, moves and replans.
 */
@PublicApi
public final class Planner {

    private final Executor executor;
    private final int maxThreads;
    private final Maps maps;

    /** Makes a planner that works on the caller's thread alone. */
    public Planner() {
        this(Runnable::run, 1);
    }

    /** Makes a planner that works on the caller's thread and on up to {@code maxThreads - 1} tasks of the executor. */
    public Planner(Executor executor, int maxThreads) {
        this(executor, maxThreads, Maps.NONE);
    }

    /** Makes a planner that uses the executor's threads, and can work out travel times on the given road maps. */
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
     * Plans, starting from as much of an earlier plan as the rules allow. Shifts and requests that the problem no
     * longer has are ignored.
     *
     * @throws InvalidInputException if the options name no known method or evaluator, or a method or objective that
     *     cannot honour one of the problem's rules
     * @throws CancellationException if it is cancelled before the travel times on roads are ready
     */
    public Plan solve(Problem stated, List<Assignment> warmStart, SearchListener listener) {
        Options options = stated.options();
        check(options);
        // Travel times are worked out first, so that they do not count against the time limit.
        Problem problem = new RoadResolver(maps, threadsFor(options), listener).resolve(stated);
        SearchBudget budget = new SearchBudget(options, listener);
        return withHeldOut(Solver.solve(new IndexedProblem(problem), warmStart, threadsFor(options), budget), problem);
    }

    /** Adds how the same routes fare in the scenarios that the search did not see. */
    private Plan withHeldOut(Plan plan, Problem problem) {
        int count = Objects.requireNonNullElse(problem.options().heldOut(), 0);
        if (count == 0 || problem.options().objective() != Options.Objective.SCENARIOS) {
            return plan;
        }
        List<Scenario> all = problem.scenarios();
        IndexedProblem unseen = new IndexedProblem(problem.withScenarios(all.subList(all.size() - count, all.size()))
                .withOptions(Options.builder().heldOut(0).build()));
        RouteReports reports = new RouteReports(unseen, Evaluators.ACCURATE, threadsFor(problem.options()));
        Summary summary = new PlanReport(unseen, reports).summary(Assignments.strict(unseen, plan.assignments()));
        return plan.withSummary(plan.summary()
                .withHeldOut(new HeldOut(
                        count,
                        summary.expectedTardinessMinutes(),
                        summary.travelMinutes(),
                        summary.cost().total())));
    }

    /**
     * Works out the times and risks of given routes, and lists the rules that they break. Lateness and failure
     * probability come from the evaluator that the problem's options name, or else from the accurate one.
     *
     * @throws InvalidInputException if a shift or request is unknown or comes twice
     */
    public Plan evaluate(Problem stated, List<Assignment> routes) {
        check(stated.options());
        Problem problem = new RoadResolver(maps, threadsFor(stated.options()), SearchListener.NONE).resolve(stated);
        IndexedProblem indexed = new IndexedProblem(problem);
        int[][] visits = Assignments.strict(indexed, routes);
        String evaluator = Objects.requireNonNullElse(problem.options().evaluator(), Evaluators.ACCURATE);
        RouteReports reports = new RouteReports(indexed, evaluator, threadsFor(problem.options()));
        reports.prepare(visits);
        return withHeldOut(new PlanReport(indexed, reports).of(visits, request -> false), problem);
    }

    /**
     * Returns a view of the plan at the moment {@code now}, from which to get live risk, offers, moves and replans.
     *
     * @param problem the plan's days as they are known now, including new requests and those that the events are about
     * @param events the reports from the field; an event about a request is ignored if its time is after {@code now}
     */
    public Dispatch dispatch(Problem problem, Plan plan, List<FieldEvent> events, Instant now) {
        return dispatch(problem, plan, Circumstances.of(events, now, problem.timeZone()));
    }

    /** Returns a view of the plan that also takes account of a schedule's promises, holds and neighbouring shifts. */
    @Internal
    public Dispatch dispatch(Problem problem, Plan plan, Circumstances circumstances) {
        check(problem.options());
        return new Dispatch(problem, plan, circumstances, maps, threadsFor(problem.options()));
    }

    /**
     * Plans a schedule's days from scratch. Of the published plan, only the work that is under way, promised or held is
     * binding.
     */
    @Internal
    public Plan solve(
            Problem stated,
            Plan published,
            Circumstances circumstances,
            List<Assignment> warmStart,
            SearchListener listener) {
        Options options = stated.options();
        check(options);
        FreshPlan fresh = new FreshPlan(
                new RoadResolver(maps, threadsFor(options), listener).resolve(stated),
                published,
                circumstances,
                threadsFor(options));
        SearchBudget budget = new SearchBudget(options, listener);
        if (fresh.isUnderWay()) {
            return fresh.solveRest(warmStart, budget);
        }
        Problem ahead = fresh.ahead();
        return withHeldOut(fresh.solveAhead(ahead, warmStart, budget), ahead);
    }

    /** Works out the travel times between places, each of which needs an id of its own. */
    public TravelTable matrix(Travel travel, List<Location> places, SearchListener listener) {
        TravelTable.check(travel.source(), places);
        return new TravelTable(
                new RoadResolver(maps, threadsFor(Options.NONE), listener).resolve(travel, places.stream()), places);
    }

    /**
     * Returns the points through which to draw a route: its stops that have coordinates and, on a road map, the roads
     * taken between them at the time of each drive.
     */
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
                Instant leaves = i == 1
                        ? route.leaveAt()
                        : route.visits().get(i - 2).end().mean();
                line.addAll(maps.line(source, line.get(line.size() - 1), point, LocalDateTime.ofInstant(leaves, zone)));
            }
            if (point != null) {
                line.add(point);
            }
        }
        return line;
    }

    /** Refuses options that name an unknown method or evaluator. */
    public static void check(Options options) {
        Checks checks = new Checks();
        checkName(checks, "options.method", options.method(), SearchMethod.names());
        checkName(checks, "options.evaluator", options.evaluator(), evaluatorNames());
        checks.throwIfAny();
    }

    private static void checkName(Checks checks, String path, @Nullable String name, List<String> known) {
        checks.that(
                name == null || known.contains(name),
                path,
                "must be one of " + String.join(", ", known) + ", not '" + name + "'");
    }

    public static List<String> evaluatorNames() {
        return Evaluators.names();
    }

    private SearchThreads threadsFor(Options options) {
        return new SearchThreads(
                executor, Math.min(maxThreads, Objects.requireNonNullElse(options.threads(), maxThreads)));
    }
}

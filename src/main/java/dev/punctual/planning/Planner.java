package dev.punctual.planning;

import dev.punctual.input.Checks;
import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.Budget;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.SearchListener;
import dev.punctual.search.Team;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.alns.Operator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Solves problems and evaluates plans. It holds no state, so one planner may serve many callers at once. */
public final class Planner {
    private static final List<String> METHODS = List.of("alns");

    /** About what the accurate figures take for one visit with a random duration. */
    private static final double SECONDS_PER_REPORTED_VISIT = 5e-4;

    private static final double MOST_SHARE_FOR_REPORT = 0.25;
    /** How far past its limit a run may go to find a place for what is still unassigned. */
    private static final double GRACE_SECONDS = 0.25;

    private final Executor executor;
    private final int maxThreads;

    /** Works on the caller's thread alone. */
    public Planner() {
        this(Runnable::run, 1);
    }

    /** Works on the caller's thread and on up to {@code maxThreads - 1} tasks of the executor. */
    public Planner(Executor executor, int maxThreads) {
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
     * @throws InvalidInputException if the options name no known method or evaluator
     */
    public Plan solve(Problem problem, List<Assignment> warmStart, SearchListener listener) {
        Options options = problem.options();
        check(options);
        Budget budget = new Budget(options, listener);
        IndexedProblem indexed = new IndexedProblem(problem);
        Team team = team(options);
        String steering = Objects.requireNonNullElse(options.evaluator(), Evaluators.SWEEP);
        Alns alns = new Alns(indexed, () -> Evaluators.named(steering, options), team, EnumSet.allOf(Operator.class));

        double forReport = indexed.isRandom() ? SECONDS_PER_REPORTED_VISIT * indexed.requestCount() / team.size() : 0;
        Budget searchBudget =
                budget.extendedBy(-Math.min(forReport, MOST_SHARE_FOR_REPORT * Math.max(0, budget.secondsLeft())));
        int[][] routes = alns.search(Assignments.lenient(indexed, warmStart), searchBudget);

        RouteReports reports = new RouteReports(indexed, Evaluators.ACCURATE, team);
        reports.prepare(routes);
        routes = alns.finish(routes, reports, budget.extendedBy(GRACE_SECONDS));
        return new PlanReport(indexed, reports).of(routes, alns::hasTried);
    }

    /**
     * Puts figures on given routes, and lists the rules that they break. Lateness and failure come from the evaluator
     * that the problem's options name, or else the accurate one.
     *
     * @throws InvalidInputException if a shift or request is unknown or comes twice
     */
    public Plan evaluate(Problem problem, List<Assignment> routes) {
        check(problem.options());
        IndexedProblem indexed = new IndexedProblem(problem);
        int[][] visits = Assignments.strict(indexed, routes);
        String evaluator = Objects.requireNonNullElse(problem.options().evaluator(), Evaluators.ACCURATE);
        RouteReports reports = new RouteReports(indexed, evaluator, team(problem.options()));
        reports.prepare(visits);
        return new PlanReport(indexed, reports).of(visits, request -> false);
    }

    /** Refuses options that name an unknown method or evaluator. */
    public static void check(Options options) {
        Checks checks = new Checks();
        checkName(checks, "options.method", options.method(), METHODS);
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

    /** What looks wrong in a problem that can be planned all the same. A plan carries these too. */
    public static List<String> warnings(Problem problem) {
        return Warnings.of(new IndexedProblem(problem));
    }

    private Team team(Options options) {
        return new Team(executor, Math.min(maxThreads, Objects.requireNonNullElse(options.threads(), maxThreads)));
    }
}

package dev.punctual.planning.solve;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.planning.report.PlanReport;
import dev.punctual.planning.report.RouteReports;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.alns.Operator;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs one search, from an indexed problem to a finished plan.
 *
 * <p>{@code Planner}, {@code Dispatch} and {@link FreshPlan} call {@link #solve} once the travel times are ready. It
 * checks that the chosen method can honour the problem, sets some time aside for the final figures, and runs the
 * method, with a fast evaluator. It then checks the routes with the accurate evaluator, repairs
 * those that break a limit, and tries once more to place what is unassigned. The result is a plan with its figures, its
 * reasons and, from the exact method, a bound.
 */
public final class Solver {
    /** Roughly how long the accurate evaluator takes for a visit with a random duration; twice that with many phases. */
    private static final double SECONDS_PER_REPORTED_VISIT = 5e-4;

    /** Under traffic, the first so many visits take three times as long, until the JVM has compiled the evaluator. */
    private static final int VISITS_BEFORE_COMPILED = 1000;

    /** Above this many phases times their highest rate per minute, a coarse lattice is quicker than the sweep. */
    private static final double MOST_SWEEP_EFFORT = 3;

    private static final int MOST_REQUESTS_FOR_SLOW_SWEEP = 30;

    /** The largest share of the time limit that is taken from the search and kept for the final figures. */
    private static final double MOST_SHARE_FOR_REPORT = 0.2;

    /** How far past its limit a run may go to find a place for what is still unassigned. */
    private static final double GRACE_SECONDS = 0.25;

    private Solver() {}

    public static Plan solve(
            IndexedProblem problem, List<Assignment> warmStart, SearchThreads threads, SearchBudget budget) {
        Options options = problem.source().options();
        SearchMethod method = SearchMethod.of(options);
        method.check(problem);
        String steering = Objects.requireNonNullElseGet(options.evaluator(), () -> defaultEvaluator(problem, method));
        Supplier<RouteEvaluator> evaluators = () -> problem.newEvaluator(steering);
        Alns alns = new Alns(problem, evaluators, threads, Operator.defaults(problem));
        double forReport = secondsForReport(problem) / threads.size();
        SearchBudget searchBudget =
                budget.extendedBy(-Math.min(forReport, MOST_SHARE_FOR_REPORT * Math.max(0, budget.secondsLeft())));
        int[][] start = Assignments.lenient(problem, warmStart);
        // With nothing to plan, every method is the same.
        SearchMethod.Found found = (problem.requestCount() == 0 || problem.shiftCount() == 0
                        ? SearchMethod.ALNS
                        : method)
                .search(new SearchMethod.Search(problem, evaluators, threads, alns), start, searchBudget);
        RouteReports reports = new RouteReports(problem, Evaluators.ACCURATE, threads);
        reports.prepare(found.routes());
        int[][] routes = alns.finish(found.routes(), reports, budget.extendedBy(GRACE_SECONDS));
        // A visit from the prior plan is unassigned. The search may have moved it to a place that the accurate
        // evaluator rules out, and given its old place away. Fall back on the starting routes if they lose less.
        if (leftOut(problem, routes).anyMatch(request -> request.priorPlace().shift() >= 0)) {
            int[][] kept = alns.finish(start, reports, budget.extendedBy(GRACE_SECONDS));
            routes = lostValue(problem, kept) < lostValue(problem, routes) ? kept : routes;
            routes = PriorPlaces.givenBack(problem, routes);
        }
        Plan plan = new PlanReport(problem, reports).of(routes, alns::hasTried);
        long untried = leftOut(problem, routes)
                .filter(request -> !alns.hasTried(request.index()))
                .count();
        plan = plan.plusWarnings(SearchWarnings.of(problem, plan, untried, alns.wasCutShort(), budget));
        Proof proof = found.proof();
        return proof == null ? plan : ReportedBounds.attach(plan, problem, routes, proof);
    }

    /** The sweep is exact, and is used unless it is slow. A proof needs it, and a small problem can afford it. */
    private static String defaultEvaluator(IndexedProblem problem, SearchMethod method) {
        return hasManyPhases(problem)
                        && method != SearchMethod.EXACT
                        && problem.requestCount() > MOST_REQUESTS_FOR_SLOW_SWEEP
                ? Evaluators.COARSE
                : Evaluators.SWEEP;
    }

    private static boolean hasManyPhases(IndexedProblem problem) {
        return problem.qualifications().meanSweepEffort() > MOST_SWEEP_EFFORT;
    }

    /** Roughly how long the final figures take on one thread. */
    private static double secondsForReport(IndexedProblem problem) {
        if (!problem.isRandom()) {
            return 0;
        }
        int slowVisits =
                problem.travel().dependsOnTime() ? Math.min(problem.requestCount(), VISITS_BEFORE_COMPILED) : 0;
        double perVisit = SECONDS_PER_REPORTED_VISIT * (hasManyPhases(problem) ? 2 : 1);
        return perVisit * problem.requestCount() + 2 * SECONDS_PER_REPORTED_VISIT * slowVisits;
    }

    private static Stream<IndexedRequest> leftOut(IndexedProblem problem, int[][] routes) {
        BitSet served = new BitSet();
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(served::set);
        return IntStream.range(0, problem.requestCount())
                .filter(index -> !served.get(index))
                .mapToObj(problem::request);
    }

    private static long lostValue(IndexedProblem problem, int[][] routes) {
        return leftOut(problem, routes).mapToLong(IndexedRequest::value).sum();
    }
}

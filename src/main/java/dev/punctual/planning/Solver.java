package dev.punctual.planning;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.Budget;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.Team;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.alns.Operator;
import dev.punctual.search.exact.Proof;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Searches for the plan of a problem whose travel times are ready. */
final class Solver {
    /** About what the accurate figures take for one visit with a random duration. */
    private static final double SECONDS_PER_REPORTED_VISIT = 5e-4;

    private static final double MOST_SHARE_FOR_REPORT = 0.25;

    /** How far past its limit a run may go to find a place for what is still unassigned. */
    private static final double GRACE_SECONDS = 0.25;

    private Solver() {}

    static Plan solve(IndexedProblem problem, List<Assignment> warmStart, Team team, Budget budget) {
        Options options = problem.source().options();
        Method method = Method.of(options);
        method.check(problem);
        Supplier<RouteEvaluator> evaluators =
                () -> problem.newEvaluator(Objects.requireNonNullElse(options.evaluator(), Evaluators.SWEEP));
        Alns alns = new Alns(problem, evaluators, team, Operator.defaults(problem));
        double forReport = problem.isRandom() ? SECONDS_PER_REPORTED_VISIT * problem.requestCount() / team.size() : 0;
        Budget searchBudget =
                budget.extendedBy(-Math.min(forReport, MOST_SHARE_FOR_REPORT * Math.max(0, budget.secondsLeft())));
        // With nothing to plan, every method is the same.
        Method.Found found = (problem.requestCount() == 0 || problem.shiftCount() == 0 ? Method.ALNS : method)
                .search(
                        new Method.Search(problem, evaluators, team, alns),
                        Assignments.lenient(problem, warmStart),
                        searchBudget);
        RouteReports reports = new RouteReports(problem, Evaluators.ACCURATE, team);
        reports.prepare(found.routes());
        int[][] routes = alns.finish(found.routes(), reports, budget.extendedBy(GRACE_SECONDS));
        Plan plan = new PlanReport(problem, reports).of(routes, alns::hasTried);
        Proof proof = found.proof();
        return proof == null ? plan : Bounds.attach(plan, problem, routes, proof);
    }
}

package dev.punctual.planning.solve;

import dev.punctual.model.Bound;
import dev.punctual.model.Plan;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.exact.Proof;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import java.util.Arrays;
import java.util.List;

/** Turns the exact method's proof into the lower bound and gap that the plan reports. */
final class ReportedBounds {
    private ReportedBounds() {}

    /**
     * Adds the bound to the plan, or a warning if there is none. The plan's routes may differ from the proof's, because
     * the accurate evaluator refused one or the final pass placed more requests.
     */
    static Plan attach(Plan plan, IndexedProblem problem, int[][] routes, Proof proof) {
        boolean overScenarios = problem.criterion() instanceof ScenarioCriterion;
        long lost = ColumnSelection.lost(problem, Arrays.stream(routes));
        if (overScenarios && lost > 0) {
            return plan.plusWarnings(
                    List.of("There is no bound: with scenarios, a bound needs a route that serves every"
                            + " request, and none was found."));
        }
        if (lost > proof.plan().lost()) {
            return plan.plusWarnings(
                    List.of("There is no bound: the plan serves less work than the search found, because the"
                            + " accurate evaluator showed that some of it broke a limit."));
        }
        double cost = plan.summary().cost().total();
        boolean same = Arrays.deepEquals(routes, new Fleet(problem).routes(proof.plan()));
        double gap = same ? proof.gap() : Math.max(0, 1 - proof.lowerBound() / Math.max(cost, 1e-9));
        Plan bounded = plan.withSummary(
                plan.summary().withBound(new Bound((1 - gap) * cost, gap, gap == 0 && proof.mostServed())));
        return overScenarios
                        || (!problem.travel().dependsOnTime()
                                && problem.travel().spreads().isEmpty())
                ? bounded
                : bounded.plusWarnings(
                        List.of("Under traffic or random travel the bound is approximate: it rests on the"
                                + " search's figures, which differ a little from those reported."));
    }
}

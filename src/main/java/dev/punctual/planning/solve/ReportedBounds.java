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

/** Puts a search's proof into the terms of the plan that is reported. */
final class ReportedBounds {
    private ReportedBounds() {}

    /** The plan's routes may differ from the proof's, where the accurate figures refused one or a last look served more. */
    static Plan attach(Plan plan, IndexedProblem problem, int[][] routes, Proof proof) {
        boolean overScenarios = problem.criterion() instanceof ScenarioCriterion;
        long lost = ColumnSelection.lost(problem, Arrays.stream(routes));
        if (overScenarios && lost > 0) {
            return plan.plusWarnings(
                    List.of(
                            "There is no bound: over scenarios it is only for a route that serves every request, and none was found."));
        }
        if (lost > proof.plan().lost()) {
            return plan.plusWarnings(
                    List.of(
                            "There is no bound: to keep its limits by the accurate figures, the plan serves less than the search's did."));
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
                        List.of(
                                "Under traffic or random travel the bound is approximate: it rests on the search's figures, which differ a little from those reported."));
    }
}

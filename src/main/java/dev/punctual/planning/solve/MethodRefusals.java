package dev.punctual.planning.solve;

import dev.punctual.input.Checks;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Names what a method cannot honour in a problem. Each rule is reported for the first record that uses it. */
final class MethodRefusals {
    private final IndexedProblem problem;
    private final String cannot;
    private final Checks checks = new Checks();

    MethodRefusals(IndexedProblem problem, String method) {
        this.problem = problem;
        cannot = "the " + method + " method"
                + (method.equals("exact") && problem.criterion() instanceof ScenarioCriterion ? " over scenarios" : "")
                + " cannot honour ";
    }

    MethodRefusals moreRequestsThan(int most) {
        checks.that(problem.requestCount() <= most, "requests", cannot + "more than " + most + " requests; use alns");
        return this;
    }

    MethodRefusals precedence() {
        return anyRequest(request -> request.predecessors().length > 0, ".after", "one request coming after another");
    }

    MethodRefusals otherEvaluators() {
        String evaluator = problem.source().options().evaluator();
        checks.that(
                evaluator == null || evaluator.equals(Evaluators.SWEEP),
                "options.evaluator",
                cannot + "any evaluator but the sweep");
        return this;
    }

    /**
     * Refuses everything but a single plain route. What is allowed is the problem of Avraham and Raviv, plus weights
     * and limits on late probability.
     */
    MethodRefusals allButOnePlainRoute() {
        Objective objective = problem.objective();
        checks.that(problem.shiftCount() == 1, "shifts", cannot + "any number of shifts but one")
                .that(objective.travelWeight() == 0, "options.travelWeight", cannot + "a price on driving")
                .that(objective.dutyWeight() == 0, "options.dutyWeight", cannot + "a price on duty")
                .that(objective.fairnessWeight() == 0, "options.fairnessWeight", cannot + "a price on fairness")
                .that(
                        objective.maxFailureProbability() == 1,
                        "options.maxFailureProbability",
                        cannot + "a limit on failure");
        if (problem.shiftCount() != 1) {
            return this;
        }
        IndexedShift shift = problem.shift(0);
        String path = "shifts[id=" + shift.source().id() + "]";
        checks.that(shift.pauses().isEmpty(), path, cannot + "breaks or absences")
                .that(
                        Double.isInfinite(shift.maxTravel()) && Double.isInfinite(shift.maxDuty()),
                        path,
                        cannot + "caps on driving or duty");
        return anyRequest(request -> !problem.mayServe(shift, request), "", "a request that the shift may not serve")
                .anyRequest(
                        request -> request.windows().spanFor(shift).first()
                                != request.windows().spanFor(shift).last(),
                        ".windows",
                        "a choice of windows");
    }

    private MethodRefusals anyRequest(Predicate<IndexedRequest> uses, String field, String rule) {
        IntStream.range(0, problem.requestCount())
                .mapToObj(problem::request)
                .filter(uses)
                .findFirst()
                .ifPresent(
                        request -> checks.fail("requests[id=" + request.source().id() + "]" + field, cannot + rule));
        return this;
    }

    void throwIfAny() {
        checks.throwIfAny();
    }
}

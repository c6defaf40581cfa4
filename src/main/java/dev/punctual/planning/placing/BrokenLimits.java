package dev.punctual.planning.placing;

import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.AssignmentRules;
import dev.punctual.search.route.LayoutJudge;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.search.route.RouteLayout;
import java.util.HashMap;
import java.util.Map;

/**
 * The limits that a route breaks, and by how much. This lets a visit be added to a route that is already over a limit,
 * as long as it makes nothing worse.
 *
 * @param excess how far the route is over each limit that it breaks, by the limit's name
 * @param cost the cost of the route's lateness and driving; the search's own costing gives such a route no cost
 */
record BrokenLimits(Map<String, Double> excess, double cost) {
    /**
     * The tolerance in comparing excesses, whether minutes, probability or load. Two evaluations of the same stop
     * differ by less than this.
     */
    private static final double ROUNDING = 1e-4;

    /** Whether this route breaks only limits that the other breaks too, and none of them by more. */
    boolean areNoWorseThan(BrokenLimits other) {
        return excess.entrySet().stream()
                .allMatch(limit -> other.excess.containsKey(limit.getKey())
                        && limit.getValue() <= other.excess.get(limit.getKey()) + ROUNDING);
    }

    /** Measures routes with the search's fast evaluator. An instance is for one thread. */
    static final class Gauge {
        private final IndexedProblem problem;
        private final LayoutJudge judge;
        private final RouteEvaluator evaluator;
        private final Lateness lateness = new Lateness();

        Gauge(IndexedProblem problem) {
            this.problem = problem;
            judge = new LayoutJudge(problem);
            evaluator = problem.newEvaluator(Evaluators.SWEEP);
        }

        BrokenLimits measure(IndexedShift shift, int[] visits) {
            Map<String, Double> excess = new HashMap<>();
            if (visits.length == 0) {
                return new BrokenLimits(excess, 0);
            }
            RouteLayout layout = judge.best(shift, visits);
            double risk = evaluator.tardiness(layout.itinerary(), lateness);
            for (int stop = 0; stop < layout.itinerary().size(); stop++) {
                if (lateness.probability(stop) > layout.limit(stop)) {
                    String name = layout.kind(stop) + " " + layout.subject(stop);
                    excess.put("chance of " + name, lateness.probability(stop));
                    excess.put("minutes of " + name, lateness.minutes(stop));
                }
            }
            double failureLimit = problem.objective().maxFailureProbability();
            note(
                    excess,
                    "failure",
                    failureLimit < 1 ? evaluator.failureProbability(layout.itinerary()) : 0,
                    failureLimit);
            note(excess, "no route", layout.itinerary().isConnected() ? 0 : visits.length, 0);
            note(excess, "visits", visits.length, shift.maxVisits());
            note(excess, "driving", layout.travelMinutes(), shift.maxTravel());
            note(excess, "duty", layout.dutyMinutes(), shift.maxDuty());
            for (int kind = 0; kind < shift.capacity().length; kind++) {
                note(excess, "load " + kind, AssignmentRules.load(problem, visits, kind), shift.capacity()[kind]);
            }
            return new BrokenLimits(
                    excess,
                    risk
                            + problem.objective().travelWeight() * layout.travelMinutes()
                            + problem.objective().dutyWeight() * layout.dutyMinutes());
        }

        private static void note(Map<String, Double> excess, String name, double amount, double limit) {
            if (amount > limit + RouteCosting.TOLERANCE) {
                excess.put(name, amount - limit);
            }
        }
    }
}

package dev.punctual.planning.placing;

import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.search.route.RouteLayout;
import java.util.HashMap;
import java.util.Map;

/**
 * By how much a route breaks each limit that it breaks.
 *
 * @param excess by the name of the limit
 * @param cost of its lateness and driving, which a route that breaks limits has no other figure for
 */
record BrokenLimits(Map<String, Double> excess, double cost) {
    /** In minutes, probability or load. Two evaluations of the same stop differ by less. */
    private static final double ROUNDING = 1e-4;

    /** Whether it breaks no limit that the other route keeps, and none by more. */
    boolean areNoWorseThan(BrokenLimits other) {
        return excess.entrySet().stream()
                .allMatch(limit -> other.excess.containsKey(limit.getKey())
                        && limit.getValue() <= other.excess.get(limit.getKey()) + ROUNDING);
    }

    /** Measures routes by the search's figures. An instance serves one thread. */
    static final class Gauge {
        private final IndexedProblem problem;
        private final RouteLayout layout;
        private final RouteEvaluator evaluator;
        private final Lateness lateness = new Lateness();

        Gauge(IndexedProblem problem) {
            this.problem = problem;
            layout = new RouteLayout(problem);
            evaluator = problem.newEvaluator(Evaluators.SWEEP);
        }

        BrokenLimits measure(IndexedShift shift, int[] visits) {
            Map<String, Double> excess = new HashMap<>();
            if (visits.length == 0) {
                return new BrokenLimits(excess, 0);
            }
            layout.lay(shift, visits);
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
                note(excess, "load " + kind, RouteCosting.load(problem, visits, kind), shift.capacity()[kind]);
            }
            return new BrokenLimits(excess, risk + problem.objective().travelWeight() * layout.travelMinutes());
        }

        private static void note(Map<String, Double> excess, String name, double amount, double limit) {
            if (amount > limit + RouteCosting.TOLERANCE) {
                excess.put(name, amount - limit);
            }
        }
    }
}

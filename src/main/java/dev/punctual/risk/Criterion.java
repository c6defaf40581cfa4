package dev.punctual.risk;

import org.jspecify.annotations.Nullable;

/**
 * An objective that prices a route by something other than its expected lateness: over scenarios, or in the worst case.
 * A criterion also describes one typical day, on which the search estimates changes quickly. All threads share one.
 */
public interface Criterion {
    /**
     * Creates an evaluator for one thread. What that evaluator returns as tardiness is the route's whole {@link Price}.
     */
    RouteEvaluator newEvaluator();

    /** A job's minutes on one typical day. A route seldom costs more on that day than its price. */
    double typicalMinutes(int job, ServiceDistribution distribution);

    /** A drive's minutes on the typical day, for a route that began at {@code routeStart}. */
    double typicalDrive(int from, int to, double freeFlow, double leaving, double routeStart);

    /** The cost of starting a stop this many minutes late, before it is multiplied by the stop's weight. */
    double lateCost(double minutes);

    /** The cost of each minute from a route's start to its end. */
    double durationWeight();

    /**
     * The share of the typical day's cost that may be taken as a lower bound on the price. If {@code strict} is set,
     * the bound must always hold; otherwise it may occasionally fail.
     */
    double trust(boolean strict);

    Price price(Itinerary itinerary);

    /** A route's cost by term, and its lateness in the worst case if that is what was priced. */
    record Price(
            double lateness,
            double overtime,
            double duration,
            @Nullable Double worstCaseLateMinutes) {}
}

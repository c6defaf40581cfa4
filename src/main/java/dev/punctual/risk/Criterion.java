package dev.punctual.risk;

import org.jspecify.annotations.Nullable;

/** An objective that prices a route by something other than its expected lateness. Threads share one. */
public interface Criterion {
    /** For one thread. Its tardiness is the route's whole {@link Price}. */
    RouteEvaluator newEvaluator();

    /** A job's minutes on one typical day. A route seldom costs more on that day than its price. */
    double typicalMinutes(int job, ServiceDistribution distribution);

    /** A drive on that day, for a route that began at {@code routeStart}. */
    double typicalDrive(int from, int to, double freeFlow, double leaving, double routeStart);

    /** Of starting this late, before the stop's weight. */
    double lateCost(double minutes);

    /** The cost of each minute from a route's start to its end. */
    double durationWeight();

    /** The share of a typical day's cost that may be taken as a bound on the price; if strict, one that always holds. */
    double trust(boolean strict);

    Price price(Itinerary itinerary);

    /** A route's cost by term, and its lateness in the worst case if that is what was priced. */
    record Price(
            double lateness,
            double overtime,
            double duration,
            @Nullable Double worstCaseLateMinutes) {}
}

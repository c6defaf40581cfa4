package dev.punctual.risk;

/** Computes how late the stops of an itinerary are likely to be. An instance serves one thread. */
public interface RouteEvaluator {
    /** Fills in each stop's lateness, and returns the sum of expected late minutes, each times its stop's weight. */
    double tardiness(Itinerary itinerary, Lateness lateness);

    /** The probability that any stop starts late. */
    double failureProbability(Itinerary itinerary);

    /**
     * How many moments of a distribution this evaluator takes into account, up to 3. An estimate that screens routes
     * for it must not use more.
     */
    default int moments() {
        return 3;
    }

    /** Whether this evaluator is close enough to the reported figures to enforce risk limits. */
    default boolean holdsLimits() {
        return false;
    }
}

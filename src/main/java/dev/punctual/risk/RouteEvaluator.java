package dev.punctual.risk;

/** A way to put figures on an itinerary. An instance serves one thread. */
public interface RouteEvaluator {
    /** Fills in each stop's lateness, and returns the sum of expected late minutes, each times its stop's weight. */
    double tardiness(Itinerary itinerary, Lateness lateness);

    /** The probability that any stop starts late. */
    double failureProbability(Itinerary itinerary);

    /** How many moments of a law it sees, up to 3. A screen in front of it must not see more. */
    default int moments() {
        return 3;
    }

    /** Whether it is close enough to the reported figures to hold risk limits. */
    default boolean holdsLimits() {
        return false;
    }
}

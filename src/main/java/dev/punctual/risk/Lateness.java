package dev.punctual.risk;

/**
 * The late probability and the expected late minutes at each stop of an itinerary. An evaluator fills it in, and it is
 * reused from route to route.
 */
public final class Lateness {
    /** A start this little past its window is on time, so that rounding cannot make an exact fit late. */
    public static final double TOLERANCE = 1e-7;

    private double[] probability = new double[0];
    private double[] minutes = new double[0];

    /** Prepares for a route with this many stops, all of them on time. */
    public void reset(int stops) {
        if (probability.length < stops) {
            probability = new double[2 * stops];
            minutes = new double[2 * stops];
        }
        for (int stop = 0; stop < stops; stop++) {
            probability[stop] = 0;
            minutes[stop] = 0;
        }
    }

    /** Sets a stop's figures, clipping values that rounding has left outside their possible range. */
    public void set(int stop, double lateProbability, double lateMinutes) {
        probability[stop] = asProbability(lateProbability);
        minutes[stop] = lateMinutes > 0 ? lateMinutes : 0;
    }

    public static double asProbability(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    /** The sum of expected late minutes, each times its stop's weight. */
    public double cost(Itinerary itinerary) {
        double cost = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            cost += itinerary.weight[stop] * minutes[stop];
        }
        return cost;
    }

    /**
     * The probability of any lateness if the stops were independent. Delays at the stops are positively associated, so
     * this is an upper bound.
     */
    public double anyIfIndependent(int stops) {
        double none = 1;
        for (int stop = 0; stop < stops; stop++) {
            none *= 1 - probability[stop];
        }
        return 1 - none;
    }

    public double probability(int stop) {
        return probability[stop];
    }

    public double minutes(int stop) {
        return minutes[stop];
    }
}

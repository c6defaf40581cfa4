package dev.punctual.risk.baseline;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.TrafficLine;
import dev.punctual.risk.sweep.SweepEvaluator;

/**
 * The method of Marshall and Tankayev: each stop's start time is built as a phase-type distribution of its own, with a
 * regression line for traffic. Subclasses differ in how they compute the failure probability.
 */
abstract class AlgebraEvaluator implements RouteEvaluator {
    /** A distribution is not conditioned on an event less likely than this. */
    static final double NEGLIGIBLE = 1e-12;

    /** A route with more phases than this is left to the sweep, which keeps the running time bounded. */
    private static final int MOST_PHASES = 600;

    private final TrafficLine line = new TrafficLine.Regression();
    final RouteEvaluator sweep = new SweepEvaluator(line);

    @Override
    public final double tardiness(Itinerary itinerary, Lateness lateness) {
        if (isTooHard(itinerary)) {
            return sweep.tardiness(itinerary, lateness);
        }
        lateness.reset(itinerary.size);
        PhaseType start = HyperErlang.constant(itinerary.departure);
        for (int stop = 0; stop < itinerary.size; stop++) {
            start = next(start, itinerary, stop);
            double closes = itinerary.closes[stop];
            if (closes < Double.POSITIVE_INFINITY) {
                PhaseType atLeastDue = start.max(closes);
                lateness.set(stop, isSurelyLate(start, closes) ? 1 : 1 - atLeastDue.atom(), atLeastDue.mean() - closes);
            }
        }
        return lateness.cost(itinerary);
    }

    @Override
    public final double failureProbability(Itinerary itinerary) {
        return isTooHard(itinerary) ? sweep.failureProbability(itinerary) : Lateness.asProbability(failure(itinerary));
    }

    abstract double failure(Itinerary itinerary);

    private static boolean isTooHard(Itinerary itinerary) {
        int phases = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            phases += itinerary.service[stop].distribution.phases() + itinerary.spread[stop].distribution.phases();
            if (!itinerary.service[stop].sweptExactly) {
                return true;
            }
        }
        return phases > MOST_PHASES;
    }

    private static boolean isSurelyLate(PhaseType start, double closes) {
        return start.shiftMinutes() > closes + Lateness.TOLERANCE;
    }

    static double lateProbability(PhaseType start, double closes) {
        return start.survival(closes + Lateness.TOLERANCE);
    }

    /** Computes the distribution of the start at a stop from that of the start at the stop before. */
    final PhaseType next(PhaseType previous, Itinerary itinerary, int stop) {
        PhaseType time = stop == 0 ? previous : previous.plus(itinerary.service[stop - 1].distribution);
        double drive = itinerary.freeFlow[stop];
        if (itinerary.meetsTraffic() && drive > 0) {
            double mean = time.mean();
            line.place(itinerary, stop, mean, time.sd(), time.shiftMinutes());
            drive = line.minutes;
            time = time.times(1 + line.slope).plus(-line.slope * mean);
        }
        ServiceDistribution spread = itinerary.spread[stop];
        return (spread.isSweptOver(drive) ? time.plus(spread.distribution.times(drive)) : time.plus(drive))
                .max(itinerary.opens[stop]);
    }
}

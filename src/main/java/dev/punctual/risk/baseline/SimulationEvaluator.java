package dev.punctual.risk.baseline;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.ServiceDistribution;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Plays the route on random days. Every route gets the same seed, so a route's figures never change. */
public final class SimulationEvaluator implements RouteEvaluator {
    private final int days;
    private final long seed;
    private final Lateness own = new Lateness();
    private int failedDays;

    public SimulationEvaluator(int days, long seed) {
        this.days = days;
        this.seed = seed;
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        RandomGenerator random = new SplittableRandom(seed);
        int[] lateDays = new int[itinerary.size];
        double[] lateMinutes = new double[itinerary.size];
        failedDays = 0;
        for (int day = 0; day < days; day++) {
            double time = itinerary.departure;
            boolean failed = false;
            for (int stop = 0; stop < itinerary.size; stop++) {
                time += itinerary.drive(stop, time) * draw(itinerary.spread[stop], random);
                time = time > itinerary.opens[stop] ? time : itinerary.opens[stop];
                if (time > itinerary.closes[stop] + Lateness.TOLERANCE) {
                    failed = true;
                    lateDays[stop]++;
                    lateMinutes[stop] += time - itinerary.closes[stop];
                }
                time += draw(itinerary.service[stop], random);
            }
            failedDays += failed ? 1 : 0;
        }
        lateness.reset(itinerary.size);
        for (int stop = 0; stop < itinerary.size; stop++) {
            lateness.set(stop, (double) lateDays[stop] / days, lateMinutes[stop] / days);
        }
        return lateness.cost(itinerary);
    }

    private static double draw(ServiceDistribution distribution, RandomGenerator random) {
        return distribution.variance == 0 ? distribution.mean : distribution.distribution.sample(random);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        tardiness(itinerary, own);
        return (double) failedDays / days;
    }
}

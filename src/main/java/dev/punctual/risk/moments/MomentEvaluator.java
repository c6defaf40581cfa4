package dev.punctual.risk.moments;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;

/**
 * Carries one, two or three moments along the route: mean durations, the normal approximation with Clark's maximum, or
 * its skewed counterpart that screens moves in the search.
 */
public final class MomentEvaluator implements RouteEvaluator {
    private final int moments;
    private final TimeMoments time;
    private final Lateness own = new Lateness();

    public MomentEvaluator(int moments) {
        this.moments = moments;
        time = new TimeMoments(moments);
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        lateness.reset(itinerary.size);
        time.set(itinerary.departure, 0, 0);
        for (int stop = 0; stop < itinerary.size; stop++) {
            time.drive(itinerary, stop);
            // Waiting never makes a stop late, and the arrival is closer to a gamma law than the start is.
            double closes = itinerary.closes[stop];
            lateness.set(stop, time.lateProbability(closes), time.lateMinutes(closes));
            time.waitUntil(itinerary.opens[stop]);
            time.serve(itinerary.service[stop]);
        }
        return lateness.cost(itinerary);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        tardiness(itinerary, own);
        return own.anyIfIndependent(itinerary.size);
    }

    @Override
    public int moments() {
        return moments;
    }
}

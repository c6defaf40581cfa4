package dev.punctual.risk.moments;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;

/**
 * Estimates lateness by carrying the first moments of the time along the route. One moment means mean durations, two
 * are the normal approximation with Clark's maximum, and three add the skewness with which the search screens moves.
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
            // Lateness is read before the wait. Waiting never makes a stop late, and the arrival is closer to a gamma
            // distribution than the start is.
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

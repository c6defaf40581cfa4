package dev.punctual.risk.baseline;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;

/**
 * Algorithm 1 of Marshall and Tankayev: inclusion and exclusion over the sets of late stops. It is exact without
 * traffic, and its terms double with every stop.
 */
public final class InfeasibilityTrackingEvaluator extends AlgebraEvaluator {
    /** Routes with more stops than this are left to the sweep, which gives the same figure. */
    private static final int MOST_STOPS = 15;

    @Override
    double failure(Itinerary itinerary) {
        return itinerary.size > MOST_STOPS
                ? sweep.failureProbability(itinerary)
                : anyLateFrom(0, HyperErlang.constant(itinerary.departure), 1, itinerary);
    }

    /** P(A or B) = P(A) + P(B) - P(A) P(B | A), where A is this stop being late and B any later one. */
    private double anyLateFrom(int stop, PhaseType previous, double weight, Itinerary itinerary) {
        if (stop == itinerary.size) {
            return 0;
        }
        PhaseType start = next(previous, itinerary, stop);
        double late = lateProbability(start, itinerary.closes[stop]);
        double later = anyLateFrom(stop + 1, start, weight, itinerary);
        if (weight * late < NEGLIGIBLE || stop + 1 == itinerary.size) {
            return late + later;
        }
        PhaseType givenLate = start.givenAbove(itinerary.closes[stop] + Lateness.TOLERANCE);
        return late + later - late * anyLateFrom(stop + 1, givenLate, weight * late, itinerary);
    }
}

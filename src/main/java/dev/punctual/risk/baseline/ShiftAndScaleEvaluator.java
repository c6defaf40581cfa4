package dev.punctual.risk.baseline;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;

/**
 * Algorithm 2 of Marshall and Tankayev. After each stop, the start's distribution is shifted and scaled to the mean and
 * variance that it has given that it was on time.
 */
public final class ShiftAndScaleEvaluator extends AlgebraEvaluator {
    /** Shrinking a distribution further than this would only make its phases quick and the next step slow. */
    private static final double LEAST_SCALE = 0.02;

    @Override
    double failure(Itinerary itinerary) {
        double onTime = 1;
        PhaseType start = HyperErlang.constant(itinerary.departure);
        for (int stop = 0; stop < itinerary.size && onTime > NEGLIGIBLE; stop++) {
            start = next(start, itinerary, stop);
            double late = lateProbability(start, itinerary.closes[stop]);
            onTime *= 1 - late;
            if (late > NEGLIGIBLE && onTime > NEGLIGIBLE && stop + 1 < itinerary.size) {
                start = givenOnTime(start, itinerary.closes[stop] + Lateness.TOLERANCE);
            }
        }
        return 1 - onTime;
    }

    private static PhaseType givenOnTime(PhaseType start, double closes) {
        double shift = start.shiftMinutes();
        PhaseType delay = start.plus(-shift);
        double mean = delay.momentBelow(1, closes - shift);
        double scale = Math.sqrt(Math.max(0, delay.momentBelow(2, closes - shift) - mean * mean) / delay.variance());
        return scale > LEAST_SCALE
                ? delay.times(scale).plus(shift + mean - scale * delay.mean())
                : HyperErlang.constant(shift + mean);
    }
}

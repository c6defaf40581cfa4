package dev.punctual.risk.baseline;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.TrafficLine;
import dev.punctual.risk.sweep.SweepEvaluator;

/** Bounds the failure probability by treating the stops as independent (Marshall and Tankayev, equation 5). */
public final class ProductBoundEvaluator implements RouteEvaluator {
    private final RouteEvaluator sweep = new SweepEvaluator(new TrafficLine.Regression());
    private final Lateness own = new Lateness();

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        return sweep.tardiness(itinerary, lateness);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        sweep.tardiness(itinerary, own);
        return own.anyIfIndependent(itinerary.size);
    }
}

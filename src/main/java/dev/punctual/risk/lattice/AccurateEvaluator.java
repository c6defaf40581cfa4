package dev.punctual.risk.lattice;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.RouteFigures;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.TrafficLine;
import dev.punctual.risk.sweep.SweepEvaluator;
import dev.punctual.risk.sweep.UniformizedSteps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The evaluator that gives the reported figures under the expected-lateness objective. It is too slow to steer a
 * search, so the planner uses it to check the final routes and to fill in the plan.
 *
 * <p>{@link #figures} starts a {@link TimeDistribution} at the route's departure, and takes it through each stop's
 * drive, wait and service. That distribution lies on fine lattices, where traffic simply moves the points. The means,
 * quantiles and lateness at each stop come out as {@link RouteFigures}. Where the {@link SweepEvaluator} needs no
 * approximation, lateness and failure probability are taken from it instead. An instance caches the lattices of
 * durations, and serves one thread.
 */
public final class AccurateEvaluator implements RouteEvaluator {
    /** The cache of lattices is emptied when it holds more distributions than this, which bounds its memory. */
    private static final int REMEMBERED_DISTRIBUTIONS = 256;

    private final SweepEvaluator sweep = new SweepEvaluator(new TrafficLine.Secant(), UniformizedSteps.FINE);
    private final Lateness swept = new Lateness();
    private final Map<ServiceDistribution, List<DistributionPiece>> pieces = new HashMap<>();

    /** Computes everything that is reported about the itinerary. */
    public RouteFigures figures(Itinerary itinerary) {
        RouteFigures figures = integrate(itinerary);
        if (!sweep.isExact(itinerary)) {
            return figures;
        }
        sweep.tardiness(itinerary, swept);
        return figures.withRisk(swept, sweep.failureProbability(itinerary));
    }

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        if (sweep.isExact(itinerary)) {
            return sweep.tardiness(itinerary, lateness);
        }
        List<RouteFigures.Stop> stops = integrate(itinerary).stops();
        lateness.reset(stops.size());
        for (int stop = 0; stop < stops.size(); stop++) {
            lateness.set(
                    stop, stops.get(stop).lateProbability(), stops.get(stop).lateMinutes());
        }
        return lateness.cost(itinerary);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        return sweep.isExact(itinerary)
                ? sweep.failureProbability(itinerary)
                : integrate(itinerary).failureProbability();
    }

    /** Computes the figures on the lattices alone, even where the sweep would be exact. */
    public RouteFigures integrate(Itinerary itinerary) {
        TimeDistribution time = new TimeDistribution(itinerary.departure);
        List<RouteFigures.Stop> stops = new ArrayList<>();
        double left = itinerary.departure;
        for (int stop = 0; stop < itinerary.size; stop++) {
            drive(time, itinerary, stop);
            RouteFigures.Spread arrival = spread(time);
            double closes = itinerary.closes[stop];
            time.waitUntil(itinerary.opens[stop]);
            time.dueAt(closes);
            double lateProbability = Lateness.asProbability(time.probabilityAbove(closes));
            double lateMinutes = time.excess(closes);
            RouteFigures.Spread start = spread(time);
            serve(time, itinerary.service[stop]);
            RouteFigures.Spread end = spread(time);
            double drive = itinerary.meetsTraffic() ? Math.max(0, arrival.mean() - left) : itinerary.freeFlow[stop];
            stops.add(new RouteFigures.Stop(lateProbability, lateMinutes, drive, arrival, start, end));
            left = end.mean();
        }
        return new RouteFigures(
                stops,
                time.failureProbability(),
                time.sd(),
                RouteFigures.END_PROBABILITIES.stream().map(time::quantile).toList());
    }

    private void drive(TimeDistribution time, Itinerary itinerary, int stop) {
        ServiceDistribution spread = itinerary.spread[stop];
        if (spread.variance > 0) {
            time.add(spread.distribution.shiftMinutes(), piecesOf(spread), leaving -> itinerary.drive(stop, leaving));
        } else if (itinerary.freeFlow[stop] > 0) {
            time.map(leaving -> leaving + itinerary.drive(stop, leaving));
        }
    }

    private void serve(TimeDistribution time, ServiceDistribution service) {
        if (service.variance > 0) {
            time.add(service.distribution.shiftMinutes(), piecesOf(service), start -> 1);
        } else if (service.mean != 0) {
            time.map(start -> start + service.mean);
        }
    }

    private List<DistributionPiece> piecesOf(ServiceDistribution distribution) {
        if (pieces.size() > REMEMBERED_DISTRIBUTIONS) {
            pieces.clear();
        }
        return pieces.computeIfAbsent(distribution, unused -> DistributionPiece.of(distribution.distribution));
    }

    private static RouteFigures.Spread spread(TimeDistribution time) {
        return new RouteFigures.Spread(time.mean(), time.quantile(0.1), time.quantile(0.5), time.quantile(0.9));
    }

    @Override
    public boolean holdsLimits() {
        return true;
    }
}

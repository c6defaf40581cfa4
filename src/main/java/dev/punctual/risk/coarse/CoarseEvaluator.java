package dev.punctual.risk.coarse;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.TrafficLine;
import dev.punctual.risk.sweep.SweepEvaluator;

/**
 * The evaluator that steers the search when durations have many phases, as learned ones do. It carries the time on a
 * lattice whose step is a little less than the standard deviation of the route's steadiest job, so its own time does
 * not depend on the phases. Its figures are right to a few percent.
 *
 * <p>A route that does not suit a coarse lattice is left to the sweep: one with random drives, a nearly constant job, a
 * very long day, or a drive on which traffic changes much. So is the probability of failure. An instance serves one
 * thread.
 */
public final class CoarseEvaluator implements RouteEvaluator {
    /** The largest step, as a share of the least standard deviation of the route's jobs. */
    private static final double STEP_PER_DEVIATION = 0.8;

    /** Risk comes from departures about this many standard deviations late, so each drive is timed for those. */
    private static final double LATE_DEVIATIONS = 1;

    /** The most that a drive may differ between the mean departure and a late one, in standard deviations. */
    private static final double MOST_TRAFFIC_SLOPE = 0.08;

    private final RouteEvaluator sweep = new SweepEvaluator(new TrafficLine.Secant());
    private final CoarseTime time = new CoarseTime();

    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        double horizon = itinerary.departure;
        double leastVariance = Double.POSITIVE_INFINITY;
        for (int stop = 0; stop < itinerary.size; stop++) {
            double closes = itinerary.closes[stop];
            double variance = itinerary.spread[stop].variance > 0 ? Double.MIN_VALUE : itinerary.service[stop].variance;
            horizon = Math.max(horizon, closes < Double.POSITIVE_INFINITY ? closes : itinerary.opens[stop]);
            leastVariance = variance > 0 && variance < leastVariance ? variance : leastVariance;
        }
        int step = CoarseKernel.STEPS - 1;
        while (step >= 0 && CoarseKernel.step(step) > STEP_PER_DEVIATION * Math.sqrt(leastVariance)) {
            step--;
        }
        boolean suits = step >= 0
                && horizon - itinerary.departure
                        < (CoarseKernel.MOST_CELLS - 2 * itinerary.size) * CoarseKernel.step(step);
        return suits && carry(itinerary, step, horizon, lateness)
                ? lateness.cost(itinerary)
                : sweep.tardiness(itinerary, lateness);
    }

    /** Fills in each stop's lateness. Returns false if traffic changes too much for that. */
    private boolean carry(Itinerary itinerary, int step, double horizon, Lateness lateness) {
        lateness.reset(itinerary.size);
        time.start(itinerary.departure, CoarseKernel.step(step));
        double lastVariance = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            double reach = time.isCertain() ? 0 : LATE_DEVIATIONS * Math.sqrt(lastVariance);
            double drive = itinerary.drive(stop, time.mean() + reach);
            if (Math.abs(drive - itinerary.drive(stop, time.mean())) > MOST_TRAFFIC_SLOPE * reach) {
                return false;
            }
            double closes = itinerary.closes[stop];
            if (closes < Double.POSITIVE_INFINITY) {
                readLateness(itinerary, stop, drive, lateness);
            }
            time.add(drive);
            time.waitUntil(itinerary.opens[stop]);
            ServiceDistribution service = itinerary.service[stop];
            if (service.variance > 0) {
                time.add(service.coarseKernel(step), service.mean, service.distribution.shiftMinutes(), horizon);
                lastVariance = service.variance;
            } else {
                time.add(service.mean);
            }
        }
        return true;
    }

    /** Reads a stop's lateness before the drive to it, from the last departure that arrives in time. */
    private void readLateness(Itinerary itinerary, int stop, double usualDrive, Lateness lateness) {
        double closes = itinerary.closes[stop];
        double drive = time.isCertain() ? usualDrive : itinerary.drive(stop, closes - usualDrive);
        time.read(closes - drive);
        lateness.set(stop, time.lateProbability, time.lateMinutes);
    }

    @Override
    public double failureProbability(Itinerary itinerary) {
        return sweep.failureProbability(itinerary);
    }

    @Override
    public boolean holdsLimits() {
        return true;
    }
}

package dev.punctual.search.route;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.ServiceDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** Works out when to set out on an itinerary that begins at the start of its shift. An instance serves one thread. */
final class Departure {
    /** The most that leaving later may add to the late probability of any stop, as far as three moments can tell. */
    private static final double NEGLIGIBLE_RISK = 0.001;

    /** The standard normal quantile that is exceeded with {@link #NEGLIGIBLE_RISK}. */
    private static final double DEVIATIONS = new NormalDistribution().inverseCumulativeProbability(1 - NEGLIGIBLE_RISK);

    /** A later start keeps at least this many minutes before each window closes, for what no distribution describes. */
    private static final double LEAST_MARGIN = 15;

    private final Itinerary itinerary;

    /** For each stop, how much longer than on average the way to it may take, but for a negligible risk. */
    private double[] margins = new double[16];

    Departure(Itinerary itinerary) {
        this.itinerary = itinerary;
    }

    /** The latest time of leaving for this stop that delays nothing, because the stop has not opened before. */
    double justInTime(int first) {
        double free = itinerary.departure();
        for (int stop = 0; stop < first; stop++) {
            free = Math.max(free, itinerary.opens(stop))
                    + itinerary.service(stop).mean();
        }
        double opens = itinerary.opens(first);
        if (opens <= free) {
            return free;
        }
        ServiceDistribution spread = itinerary.spread[first];
        double forSlowDrive = itinerary.drive(first, opens) * margin(spread.variance, spread.third);
        return Math.max(free, latestDeparture(first, opens - forSlowDrive));
    }

    /**
     * The latest time of leaving for this stop that ends the mean day by a given time, and adds no more than a negligible
     * risk. Leaving later can make a stop late only on days when nothing has waited since, so each stop's margin is that of
     * the plain sum of the drives and jobs before it.
     */
    double withMargins(int first, double end) {
        if (margins.length < itinerary.size()) {
            margins = new double[2 * itinerary.size()];
        }
        double variance = 0;
        double third = 0;
        for (int stop = first; stop < itinerary.size(); stop++) {
            double drive = itinerary.freeFlow(stop);
            variance += itinerary.spread[stop].variance * drive * drive;
            third += itinerary.spread[stop].third * drive * drive * drive;
            margins[stop] = Math.max(stop == itinerary.size() - 1 ? 0 : LEAST_MARGIN, margin(variance, third));
            variance += itinerary.service(stop).variance;
            third += itinerary.service(stop).third;
        }
        return latest(first, end, true);
    }

    /** The latest time of leaving for this stop that keeps the windows of the mean day, and ends it by a given time. */
    double onMeans(int first, double end) {
        return latest(first, end, false);
    }

    private double latest(int first, double end, boolean withMargins) {
        double latest = end;
        for (int stop = itinerary.size() - 1; stop >= first; stop--) {
            double due = itinerary.closes(stop) - (withMargins ? margins[stop] : 0);
            latest = latestDeparture(
                    stop, Math.min(latest - itinerary.service(stop).mean(), due));
        }
        return latest;
    }

    /**
     * How far a gamma distribution with these central moments exceeds its mean with negligible risk, by the cube-root
     * approximation of Wilson and Hilferty.
     */
    private static double margin(double variance, double third) {
        if (variance == 0) {
            return 0;
        }
        double sd = Math.sqrt(variance);
        double sixth = Math.max(1e-3, Math.min(1, third / (variance * sd) / 6));
        double root = 1 + sixth * (DEVIATIONS - sixth);
        return sd * (root * root * root - 1) / (3 * sixth);
    }

    /**
     * The latest start of the drive to this stop that arrives by the given time. Under traffic it errs on the early
     * side.
     */
    private double latestDeparture(int stop, double arrival) {
        double late = arrival - itinerary.freeFlow(stop);
        if (!itinerary.meetsTraffic() || itinerary.freeFlow(stop) == 0) {
            return late;
        }
        double leaving = arrival - itinerary.drive(stop, arrival - itinerary.drive(stop, late));
        for (int round = 0; round < 3; round++) {
            leaving = arrival - itinerary.drive(stop, leaving);
        }
        // Where traffic changes fast, the guesses may not have settled. Step back until the drive is in time.
        for (double step = 1e-3; leaving + itinerary.drive(stop, leaving) > arrival; step *= 2) {
            leaving -= step;
        }
        return leaving;
    }
}

package dev.punctual.risk.scenario;

import java.util.Arrays;

/** One day's congestion: for each pair of zones, a factor that is linear between the same few minutes of the day. */
final class DayCongestion {
    static final int DAY = 1440;

    /** The minutes of the day at which factors are given, rising from 0 to {@link #DAY}. */
    private final int[] knots;

    private final short[] knotByMinute = new short[DAY];

    /** The factors by pair of zones and knot. The factors of one pair are adjacent. */
    private final double[] factors;

    private final double[] perMinute;
    private final double steepestFall;

    DayCongestion(int[] knots, double[] factors) {
        this.knots = knots;
        this.factors = factors;
        perMinute = new double[knots.length - 1];
        for (int knot = 0; knot < perMinute.length; knot++) {
            Arrays.fill(knotByMinute, knots[knot], knots[knot + 1], (short) knot);
            perMinute[knot] = 1.0 / (knots[knot + 1] - knots[knot]);
        }
        double fall = 0;
        for (int i = 0; i < factors.length; i++) {
            int knot = i % knots.length;
            fall = knot == 0 ? fall : Math.max(fall, (factors[i - 1] - factors[i]) * perMinute[knot - 1]);
        }
        steepestFall = fall;
    }

    /** The factor at a minute of the day. After the day's end it keeps its last value. */
    double factor(int pair, double minute) {
        if (minute >= DAY) {
            return factors[(pair + 1) * knots.length - 1];
        }
        int knot = knotByMinute[minute > 0 ? (int) minute : 0];
        int at = pair * knots.length + knot;
        return factors[at] + (factors[at + 1] - factors[at]) * (minute - knots[knot]) * perMinute[knot];
    }

    /**
     * A leg's minutes in this congestion. If traffic clears so fast that waiting would arrive sooner, the driver waits,
     * so leaving later never means arriving earlier.
     */
    double minutes(int pair, double base, double minute) {
        double minutes = base * factor(pair, minute);
        if (base * steepestFall > 1) {
            for (int knot = next(minute); knot < knots.length && knots[knot] - minute < minutes; knot++) {
                minutes = Math.min(minutes, knots[knot] - minute + base * factors[pair * knots.length + knot]);
            }
        }
        return minutes;
    }

    /** The least factor from this minute on. */
    double least(int pair, double minute) {
        double least = factor(pair, minute);
        for (int knot = next(minute); knot < knots.length; knot++) {
            least = Math.min(least, factors[pair * knots.length + knot]);
        }
        return least;
    }

    double most(int pair) {
        double most = 0;
        for (int knot = 0; knot < knots.length; knot++) {
            most = Math.max(most, factors[pair * knots.length + knot]);
        }
        return most;
    }

    private int next(double minute) {
        return minute >= DAY ? knots.length : knotByMinute[minute > 0 ? (int) minute : 0] + 1;
    }
}

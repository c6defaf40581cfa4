package dev.punctual.search.exact.pricing;

import dev.punctual.travel.TravelMatrix;
import java.util.Arrays;

/**
 * A table of lower bounds on what the rest of a route can add to its net cost, by the last request and the time of
 * leaving it. Each bound is the best path on the {@link OptimisticDay}. A path may return to a request, though not
 * straight away.
 */
final class RestBound {
    /** The time steps of the table. More give tighter bounds, but take longer to fill in. */
    private static final int STEPS = 400;

    /** The table covers this many shift lengths from the shift's start. */
    private static final double REACH = 1.5;

    private final OptimisticDay day;
    private final double step;
    private final double stepsPerMinute;
    private final double costWeight;
    private final double travelWeight;
    private final double[] gains;

    /** The requests that paths go through. Skipping one that gains nothing never costs more, given the shortcuts. */
    private final int[] gainful;

    /** The total gain of the jobs that are shorter than one step of the table. Every path is credited with it. */
    private final double granted;

    /**
     * By step and request, the cost of the best path. {@code next} holds that path's first stop, and {@code second} the
     * cost of the best path with another first stop.
     */
    private final double[][] best;

    private final int[][] next;
    private final double[][] second;

    /**
     * Fills in the table, from its last step backwards.
     *
     * @param gains each request's dual, minus the cost of assigning it to this shift
     */
    RestBound(OptimisticDay day, double[] gains, double costWeight, double travelWeight) {
        this.day = day;
        this.gains = gains;
        this.costWeight = costWeight;
        this.travelWeight = costWeight * travelWeight;
        step = REACH * (day.shift.end() - day.shift.start()) / STEPS;
        stepsPerMinute = 1 / step;
        gainful = Arrays.stream(day.requests)
                .filter(request -> gains[request] > 0 && day.minutes[request] > 1.001 * step)
                .toArray();
        granted = Arrays.stream(day.requests)
                .filter(request -> day.minutes[request] <= 1.001 * step)
                .mapToDouble(request -> Math.max(0, gains[request]))
                .sum();
        best = new double[STEPS + 1][day.start];
        next = new int[STEPS + 1][day.start];
        second = new double[STEPS + 1][day.start];
        fillLast();
        for (int at = STEPS - 1; at >= 0; at--) {
            double time = day.shift.start() + at * step;
            int[] stillGainful = Arrays.stream(gainful)
                    .filter(to -> day.lateCost(to, time, costWeight) < gains[to])
                    .toArray();
            for (int request : day.requests) {
                fill(at, request, stillGainful);
            }
        }
    }

    /** Fills in the table's last step, with a bound that collects each request's gain at most once. */
    private void fillLast() {
        double time = day.shift.start() + STEPS * step;
        double rest = day.lateCost(day.end, time, costWeight);
        for (int request : gainful) {
            rest -= Math.max(0, gains[request] - day.lateCost(request, time, costWeight));
        }
        Arrays.fill(best[STEPS], rest);
        Arrays.fill(second[STEPS], rest);
    }

    private void fill(int at, int from, int[] candidates) {
        double time = day.shift.start() + at * step;
        double[] drives = day.shortcuts[from];
        double least = drives[day.end] == TravelMatrix.UNREACHABLE
                ? Double.POSITIVE_INFINITY
                : travelWeight * drives[day.end] + day.lateCost(day.end, time + drives[day.end], costWeight);
        double runnerUp = Double.POSITIVE_INFINITY;
        int first = day.end;
        for (int to : candidates) {
            double start = time + drives[to] > day.opens[to] ? time + drives[to] : day.opens[to];
            double late = to == from || drives[to] == TravelMatrix.UNREACHABLE
                    ? gains[to]
                    : day.lateCost(to, start, costWeight);
            if (late >= gains[to]) {
                continue;
            }
            int later = stepOf(start + day.minutes[to]);
            double path = travelWeight * drives[to]
                    + late
                    - gains[to]
                    + (next[later][to] == from ? second[later][to] : best[later][to]);
            if (path < least) {
                runnerUp = least;
                least = path;
                first = to;
            } else if (path < runnerUp) {
                runnerUp = path;
            }
        }
        best[at][from] = least;
        next[at][from] = first;
        second[at][from] = runnerUp;
    }

    /** The table's step for a time. It is rounded down, which is safe because leaving earlier never costs more. */
    private int stepOf(double time) {
        return Math.max(0, Math.min(STEPS, (int) ((time - day.shift.start()) * stepsPerMinute)));
    }

    /**
     * Returns the bound for a route that leaves this request at this time.
     *
     * @param taken the requests that the route already has
     */
    double after(int request, double leaving, boolean[] taken) {
        int at = stepOf(leaving);
        int first = next[at][request];
        return (first < taken.length && taken[first] ? second[at][request] : best[at][request]) - granted;
    }
}

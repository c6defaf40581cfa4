package dev.punctual.search.exact.route;

import dev.punctual.search.Matching;
import dev.punctual.search.exact.ShortestPaths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The two lower bounds of Avraham and Raviv, section 4.1.2, on what the rest of a route costs. The first reaches each
 * request by the shortest way rather than directly, so that it needs no triangle inequality.
 */
final class RouteBounds {
    /**
     * Departures are rounded down to steps this long. Shorter steps give tighter bounds, but more tables to compute.
     */
    private static final double STEP_MINUTES = 10;

    private static final int MOST_STEPS = 150;

    /** Stands for a leg that cannot be driven, in sums that must stay finite. */
    private static final double NEVER = 1e12;

    private final ScenarioRoute route;

    /** The least minutes between stops, by origin, destination and day. */
    private final double[][][] shortcuts;

    /**
     * The least costs of legs, by origin and the time step at which it can first be left. They are computed when first
     * needed.
     */
    private final @Nullable Legs[][] legs;

    private final Matching matching;
    private final double[][] costs;
    private final int[] stops;
    private final double[] earliestEnds;
    private final double[] penalties;
    private final double[] finishes;

    /** The requests by when they open, the latest first. */
    private final int[] byOpening;

    /** By stop and day, the quickest drive that leads to it. */
    private final double[][] leastIn;

    private final double[] work;

    RouteBounds(ScenarioRoute route) {
        this.route = route;
        int size = route.end + 1;
        shortcuts = new double[size][size][route.days];
        leastIn = new double[size][route.days];
        for (int day = 0; day < route.days; day++) {
            fillShortcuts(day);
        }
        legs = new Legs[size][MOST_STEPS];
        matching = new Matching(size);
        costs = new double[size][size];
        stops = new int[size];
        earliestEnds = new double[size];
        penalties = new double[size];
        finishes = new double[route.days];
        work = new double[route.days];
        byOpening = IntStream.range(0, route.start)
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> -route.opens[stop]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void fillShortcuts(int day) {
        double[][] least = new double[route.end + 1][route.end + 1];
        for (int from = 0; from <= route.end; from++) {
            for (int to = 0; to <= route.end; to++) {
                least[from][to] = from >= route.start || from == to
                        ? NEVER
                        : Math.min(NEVER, route.least(day, from, to, route.opens[from]));
            }
        }
        ShortestPaths.close(least);
        for (int to = 0; to <= route.end; to++) {
            leastIn[to][day] = NEVER;
            for (int from = 0; from < route.start; from++) {
                shortcuts[from][to][day] = least[from][to];
                leastIn[to][day] = Math.min(leastIn[to][day], least[from][to]);
            }
        }
    }

    /**
     * A lower bound on the route's mean end time plus the penalties still to come. Once the cutoff is exceeded, any
     * figure above it may be returned.
     *
     * @param left the requests still to visit, as bits; at least one
     */
    double rest(int last, double[] leaving, long left, double cutoff) {
        double direct = direct(last, leaving, left);
        return direct > cutoff ? direct : Math.max(direct, assigned(last, leaving, left, cutoff));
    }

    /**
     * The first bound. Each remaining request is at least as late as if it came next. The route cannot end before any
     * request's window opens plus the work of all requests that open no earlier.
     */
    private double direct(int last, double[] leaving, long left) {
        Arrays.fill(finishes, 0);
        Arrays.fill(work, 0);
        double total = 0;
        for (int stop : byOpening) {
            if ((left >>> stop & 1) == 0) {
                continue;
            }
            double penalty = 0;
            double earliest = Double.POSITIVE_INFINITY;
            double[] there = shortcuts[last][stop];
            double[] home = shortcuts[stop][route.end];
            for (int day = 0; day < route.days; day++) {
                double start = Math.max(route.opens[stop], leaving[day] + there[day]);
                double ends = start + route.minutes[stop][day];
                penalty += route.penalty(stop, start);
                earliest = Math.min(earliest, ends);
                work[day] += route.minutes[stop][day];
                finishes[day] = Math.max(
                        finishes[day],
                        Math.max(ends + home[day], route.opens[stop] + work[day] + leastIn[route.end][day]));
            }
            penalties[stop] = penalty / route.days;
            earliestEnds[stop] = earliest;
            total += penalties[stop];
        }
        double overtime = 0;
        for (int day = 0; day < route.days; day++) {
            overtime += route.penalty(
                    route.end, Math.max(finishes[day], leaving[day] + work[day] + leastIn[route.end][day]));
        }
        penalties[route.end] = overtime / route.days;
        return route.mean(finishes) + total + penalties[route.end];
    }

    /**
     * The second bound, an assignment problem. Each stop that is still to be left is matched with one that is still to
     * be reached, at the least that such a leg can cost.
     */
    private double assigned(int last, double[] leaving, long left, double cutoff) {
        int size = 0;
        for (long rest = left; rest != 0; rest &= rest - 1) {
            stops[size++] = Long.numberOfTrailingZeros(rest);
        }
        stops[size] = route.end;
        earliestEnds[last] = Arrays.stream(leaving, 0, route.days).min().orElseThrow();
        for (int row = 0; row <= size; row++) {
            int from = row == size ? last : stops[row];
            Legs out = legs(from, earliestEnds[from]);
            for (int column = 0; column <= size; column++) {
                int to = stops[column];
                costs[row][column] =
                        row == column ? NEVER : out.minutes[to] + Math.max(out.penalties[to], penalties[to]);
            }
        }
        double certain = route.mean(leaving) + route.mean(work);
        return certain + matching.leastCost(costs, size + 1, cutoff - certain);
    }

    private Legs legs(int from, double earliest) {
        int step = (int) Math.min(MOST_STEPS - 1, (earliest - route.departure) / STEP_MINUTES);
        Legs known = legs[from][step];
        if (known == null) {
            known = new Legs(new double[route.end + 1], new double[route.end + 1]);
            for (int to = 0; to <= route.end; to++) {
                for (int day = 0; day < route.days; day++) {
                    double time = Math.max(
                            route.departure + step * STEP_MINUTES, route.opens[from] + route.minutes[from][day]);
                    known.minutes[to] += Math.min(NEVER, route.least(day, from, to, time)) / route.days;
                    known.penalties[to] += Math.min(
                                    NEVER,
                                    route.penalty(to, Math.max(route.opens[to], route.arrival(day, from, to, time))))
                            / route.days;
                }
            }
            legs[from][step] = known;
        }
        return known;
    }

    /** For each destination, the least minutes and penalty of the leg to it, as means over the days. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Legs(double[] minutes, double[] penalties) {}
}

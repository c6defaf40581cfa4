package dev.punctual.search.exact.route;

import java.util.BitSet;

/**
 * The branching rule of Avraham and Raviv, section 4.1.1: a request need not come next if, on every day, another
 * request fits in before its window opens. The paper assumes that moving that other request forward never delays the
 * later part of the route. Real travel matrices can break that assumption, so it is checked here, once for each
 * request.
 */
final class LocalPrecedence {
    /** The shortest interval, in minutes, that the check tries before it gives up and does not apply the rule. */
    private static final double LEAST_STEP = 0.5;

    private final ScenarioRoute route;
    private final BitSet checked = new BitSet();
    private final BitSet movable = new BitSet();

    LocalPrecedence(ScenarioRoute route) {
        this.route = route;
    }

    /**
     * Whether the rule excludes visiting {@code next} now.
     *
     * @param candidates the requests that could come next, as bits
     * @param ends for each of those, when it would end on each day
     */
    boolean rulesOut(int next, long candidates, double[][] ends) {
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            int other = Long.numberOfTrailingZeros(rest);
            if (route.opens[other] < route.opens[next] && fitsBefore(other, next, ends[other]) && isMovable(other)) {
                return true;
            }
        }
        return false;
    }

    private boolean fitsBefore(int other, int next, double[] ends) {
        for (int day = 0; day < route.days; day++) {
            if (ends[day] > route.opens[next] || route.arrival(day, other, next, ends[day]) > route.opens[next]) {
                return false;
            }
        }
        return true;
    }

    private boolean isMovable(int request) {
        if (!checked.get(request)) {
            checked.set(request);
            movable.set(request, Double.isFinite(route.settles()) && neverSavesTime(request));
        }
        return movable.get(request);
    }

    private boolean neverSavesTime(int via) {
        for (int from = 0; from < route.start; from++) {
            for (int to = 0; to <= route.end; to++) {
                boolean isLeg = from != to && from != via && to != via && to != route.start;
                for (int day = 0; isLeg && day < route.days; day++) {
                    if (!directIsQuicker(day, from, via, to)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /**
     * Whether driving directly is never slower than going by way of a job, at any departure on this day. A later
     * departure never arrives earlier, so a whole interval is settled if the direct way from its end beats the detour
     * from its start.
     */
    private boolean directIsQuicker(int day, int from, int via, int to) {
        double time = route.opens[from];
        double job = route.minutes[via][day];
        while (route.most(day, from, to) > route.least(day, from, via, time) + job + route.least(day, via, to, time)) {
            double detour = route.arrival(day, via, to, route.arrival(day, from, via, time) + job);
            double step = detour - route.arrival(day, from, to, time);
            if (time >= route.settles() || detour == Double.POSITIVE_INFINITY) {
                return step >= 0;
            }
            while (step >= LEAST_STEP && route.arrival(day, from, to, time + step) > detour) {
                step /= 2;
            }
            if (!(step >= LEAST_STEP)) {
                return false;
            }
            time += step;
        }
        return true;
    }
}

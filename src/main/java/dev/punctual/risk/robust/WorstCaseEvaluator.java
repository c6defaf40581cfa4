package dev.punctual.risk.robust;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import java.util.Arrays;

/**
 * Finds the overruns that make a route latest.
 *
 * <p>Waits on the estimated day cut the route into stretches. Inside one nobody ever waits, so an overrun does most harm
 * on its first jobs, as in the paper. What is left to choose is each stretch's share of the budget. Lateness is convex in
 * the overruns, so in some worst case every job but one overruns fully or not at all; those cases are searched, with a
 * bound.
 */
public final class WorstCaseEvaluator implements RouteEvaluator {
    /** A route with dozens of waits could need more. It then gets a figure that is above its worst case. */
    private static final int MOST_PLAYS = 100_000;

    private final double alpha;
    private final double beta;
    private final Lateness own = new Lateness();

    /** Each stretch's first stop, and after them the last stop that can be late. */
    private int[] firsts = {};

    private double[] shares = {};
    private double[] worstShares = {};
    private int stretches;
    private double worst;
    private int plays;
    private double end;

    WorstCaseEvaluator(double alpha, double beta) {
        this.alpha = alpha;
        this.beta = beta;
    }

    /** Fills in the late minutes of the worst case. No case has a probability, so those stay 0. */
    @Override
    public double tardiness(Itinerary itinerary, Lateness lateness) {
        double budget = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            budget += alpha * itinerary.service[stop].deviation;
        }
        cut(itinerary, budget);
        worst = -1;
        plays = 0;
        share(itinerary, 0, budget);
        if (plays > MOST_PLAYS) {
            Arrays.fill(worstShares, budget);
        }
        replay(itinerary, budget, lateness);
        return beta * lateness.cost(itinerary);
    }

    /** When the last job ends in the worst case that was found last. */
    public double worstEnd() {
        return end;
    }

    /** Jobs after the last stop that can be late do no harm, and are left out. */
    private void cut(Itinerary itinerary, double budget) {
        if (firsts.length <= itinerary.size) {
            firsts = new int[2 * itinerary.size + 1];
            shares = new double[firsts.length];
            worstShares = new double[firsts.length];
        }
        double estimated = itinerary.departure;
        double latest = estimated;
        int waits = 0;
        int lastLate = 0;
        stretches = 0;
        for (int stop = 0; stop < itinerary.size; stop++) {
            estimated += itinerary.freeFlow[stop];
            latest += itinerary.freeFlow[stop];
            latest = Math.min(
                    Math.max(latest, itinerary.opens[stop]), Math.max(estimated + budget, itinerary.opens[stop]));
            if (latest > itinerary.closes[stop] && itinerary.weight[stop] > 0) {
                stretches = waits;
                lastLate = stop;
            }
            if (stop == 0 || estimated < itinerary.opens[stop]) {
                estimated = Math.max(estimated, itinerary.opens[stop]);
                shares[waits] = 0;
                firsts[waits++] = stop;
            }
            estimated += itinerary.service[stop].estimate;
            latest += itinerary.service[stop].estimate + itinerary.service[stop].deviation;
        }
        firsts[stretches] = lastLate;
    }

    /** Gives each stretch from this one on the full overruns of some of its first jobs. */
    private void share(Itinerary itinerary, int stretch, double left) {
        if (stretch == stretches || stretches == 1) {
            // What is left goes to one stretch.
            for (int lucky = 0; lucky < stretches; lucky++) {
                double before = shares[lucky];
                shares[lucky] += left;
                double cost = stretches == 1 ? 0 : play(itinerary, 0);
                if (cost > worst) {
                    worst = cost;
                    System.arraycopy(shares, 0, worstShares, 0, stretches);
                }
                shares[lucky] = before;
            }
            return;
        }
        if (plays > MOST_PLAYS || (stretch > 0 && play(itinerary, left) <= worst)) {
            return;
        }
        share(itinerary, stretch, firsts[stretch], left);
    }

    /** The larger shares come first, as they are the likelier to be worst. */
    private void share(Itinerary itinerary, int stretch, int job, double left) {
        int next = job;
        while (next < firsts[stretch + 1] && itinerary.service[next].deviation == 0) {
            next++;
        }
        if (next < firsts[stretch + 1] && itinerary.service[next].deviation <= left) {
            double before = shares[stretch];
            shares[stretch] += itinerary.service[next].deviation;
            share(itinerary, stretch, next + 1, left - itinerary.service[next].deviation);
            shares[stretch] = before;
        }
        share(itinerary, stretch + 1, left);
    }

    /** The weighted lateness if each stretch overruns by its share and so much more. */
    private double play(Itinerary itinerary, double more) {
        plays++;
        double time = itinerary.departure;
        double cost = 0;
        double left = 0;
        for (int stop = 0, stretch = 0; stop <= firsts[stretches]; stop++) {
            time = Math.max(time + itinerary.freeFlow[stop], itinerary.opens[stop]);
            cost += time > itinerary.closes[stop] ? itinerary.weight[stop] * (time - itinerary.closes[stop]) : 0;
            left = stretch < stretches && stop == firsts[stretch] ? shares[stretch++] + more : left;
            double overrun = Math.min(left, itinerary.service[stop].deviation);
            left -= overrun;
            time += itinerary.service[stop].estimate + overrun;
        }
        return cost;
    }

    /** Plays the worst case to the end. The budget that it has no use for goes to the jobs that do no harm. */
    private void replay(Itinerary itinerary, double budget, Lateness lateness) {
        lateness.reset(itinerary.size);
        double unspent = budget;
        double left = 0;
        end = itinerary.departure;
        for (int stop = 0, stretch = 0; stop < itinerary.size; stop++) {
            end = Math.max(end + itinerary.freeFlow[stop], itinerary.opens[stop]);
            lateness.set(stop, 0, end > itinerary.closes[stop] + Lateness.TOLERANCE ? end - itinerary.closes[stop] : 0);
            if (stop == firsts[stretch]) {
                left = stretch < stretches ? worstShares[stretch++] : Math.max(0, unspent);
            }
            double overrun = Math.min(left, itinerary.service[stop].deviation);
            left -= overrun;
            unspent -= overrun;
            end += itinerary.service[stop].estimate + overrun;
        }
    }

    /** 1 if the worst case is late at all. */
    @Override
    public double failureProbability(Itinerary itinerary) {
        return tardiness(itinerary, own) > 0 ? 1 : 0;
    }

    @Override
    public int moments() {
        return 1;
    }
}

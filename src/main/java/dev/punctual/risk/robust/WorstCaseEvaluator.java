package dev.punctual.risk.robust;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import java.util.Arrays;

/**
 * Finds the job overruns that make a route's weighted lateness greatest, within a budget for their sum.
 *
 * <p>The waits on a day without overruns cut the route into stretches. Nobody waits inside a stretch, so an overrun
 * does most harm on its first jobs, as in Cortes et al. What remains is to choose each stretch's share of the budget.
 * Lateness is convex in the overruns, so in some worst case every job but one overruns fully or not at all. Those cases
 * are searched by branch and bound.
 */
public final class WorstCaseEvaluator implements RouteEvaluator {
    /**
     * The most cases that are tried. A route with dozens of waits could need more, and then gets a figure that is above
     * its true worst case.
     */
    private static final int MOST_PLAYS = 100_000;

    private final double alpha;
    private final double beta;
    private final Lateness own = new Lateness();

    /** Each stretch's first stop, followed by the last stop that can be late. */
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

    /** Fills in the late minutes of the worst case. Cases have no probabilities, so the late probabilities stay 0. */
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

    /** When the last job ends in the worst case of the route that was evaluated last. */
    public double worstEnd() {
        return end;
    }

    /** Cuts the route into stretches. Jobs after the last stop that can be late do no harm, and are left out. */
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

    /**
     * Tries the ways to share the remaining budget among the stretches from this one on. Each gets the full overruns of
     * some of its first jobs.
     */
    private void share(Itinerary itinerary, int stretch, double left) {
        if (stretch == stretches || stretches == 1) {
            // The rest of the budget goes to a single stretch, and each stretch is tried for that.
            for (int receiver = 0; receiver < stretches; receiver++) {
                double before = shares[receiver];
                shares[receiver] += left;
                double cost = stretches == 1 ? 0 : play(itinerary, 0);
                if (cost > worst) {
                    worst = cost;
                    System.arraycopy(shares, 0, worstShares, 0, stretches);
                }
                shares[receiver] = before;
            }
            return;
        }
        if (plays > MOST_PLAYS || (stretch > 0 && play(itinerary, left) <= worst)) {
            return;
        }
        share(itinerary, stretch, firsts[stretch], left);
    }

    /** Tries each share for one stretch. Larger shares come first, because they are more likely to be the worst. */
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

    /** The weighted lateness if each stretch overruns by its share plus {@code more} minutes. */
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

    /** Plays the worst case to the route's end. Any budget that it leaves unused goes to the jobs that do no harm. */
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

    /** Returns 1 if the worst case has any cost of lateness, and otherwise 0. */
    @Override
    public double failureProbability(Itinerary itinerary) {
        return tardiness(itinerary, own) > 0 ? 1 : 0;
    }

    @Override
    public int moments() {
        return 1;
    }
}

package dev.punctual.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits a short Erlang mixture to a known distribution, by expectation maximisation on a grid of its quantiles. Small
 * mixtures are tried first, and the first that is close enough in both the body and the upper tail is taken.
 */
final class ShapeFit {
    /** This limit and the two below trade the closeness of a fit against the time to find it and to plan with it. */
    private static final int MOST_BRANCHES = 5;

    private static final int MOST_PHASES = 40;
    private static final int ROUNDS = 50;
    /**
     * A fit is close enough when the distribution functions differ by at most this much, and tail probabilities have a
     * relative error of at most {@link #TAIL_TOLERANCE}.
     */
    private static final double BODY_TOLERANCE = 0.012;

    private static final double TAIL_TOLERANCE = 0.15;

    /**
     * The probabilities of the grid's quantiles. They are evenly spaced in the log odds, so they reach far into the
     * tails. Index 35 is the median.
     */
    private static final double[] PROBABILITIES = IntStream.rangeClosed(-35, 65)
            .mapToDouble(i -> 1 / (1 + Math.exp(-0.2 * i)))
            .toArray();

    private final double[] points;
    private final double[] weights;
    private final double mean;
    private final double sd;

    private ShapeFit(DoubleUnaryOperator quantile, double mean, double sd) {
        points = Arrays.stream(PROBABILITIES).map(quantile).toArray();
        double total = Arrays.stream(PROBABILITIES).map(p -> p * (1 - p)).sum();
        weights = Arrays.stream(PROBABILITIES).map(p -> p * (1 - p) / total).toArray();
        this.mean = mean;
        this.sd = sd;
    }

    /**
     * Fits the distribution with this quantile function. Its values must not be negative; its standard deviation may be
     * infinite.
     */
    static HyperErlang of(DoubleUnaryOperator quantile, double mean, double sd) {
        return new ShapeFit(quantile, mean, sd).best();
    }

    private HyperErlang best() {
        HyperErlang best = withMoments(HyperErlang.erlang(0, 1, 1), mean, sd);
        for (int longest : new int[] {2, 4, 8, 16, 32}) {
            // A narrow distribution needs fewest phases as a shift plus a chain just long enough to cover its left
            // side.
            double[] shifts = DoubleStream.of(
                            0,
                            points[0],
                            points[10],
                            mean - Math.sqrt(longest) * sd,
                            mean - Math.sqrt(longest) * sd * 0.75,
                            mean - Math.sqrt(longest) * sd * 1.25)
                    .filter(shift -> shift >= 0)
                    .distinct()
                    .toArray();
            for (int branches = 1; branches <= Math.min(MOST_BRANCHES, MOST_PHASES / longest + 2); branches++) {
                for (double shift : shifts) {
                    HyperErlang fit = withMoments(maximiseLikelihood(shift, branches, longest), mean, sd);
                    best = fit.phases() <= MOST_PHASES && score(fit) < score(best) ? fit : best;
                }
            }
            if (error(best) <= 1) {
                break;
            }
        }
        return best;
    }

    /**
     * Scores a fit, lower being better: its error in multiples of the tolerance, plus a small charge for each phase.
     */
    private double score(HyperErlang fit) {
        return Math.max(1, error(fit)) + 0.04 * fit.phases();
    }

    private double error(HyperErlang fit) {
        double error = 0;
        for (int i = 0; i < points.length; i++) {
            double above = 1 - PROBABILITIES[i];
            double gap = fit.survival(points[i]) - above;
            // A tail that is too heavy gets more tolerance: it errs on the safe side, and is unavoidable where the true
            // distribution has an upper end.
            double tolerance = Math.min(BODY_TOLERANCE, TAIL_TOLERANCE * (above + (gap > 0 ? 0.02 : 0.002)));
            error = Math.max(error, Math.abs(gap) / tolerance);
        }
        return error;
    }

    private HyperErlang maximiseLikelihood(double shift, int branches, int longest) {
        double[] times = Arrays.stream(points)
                .map(point -> Math.max(point - shift, 1e-3 * (points[35] - shift) + 1e-12))
                .toArray();
        double[] logs = Arrays.stream(times).map(Math::log).toArray();
        // To start with, each branch is given one band of the grid's points.
        double[][] shares = new double[branches][times.length];
        for (int i = 0; i < times.length; i++) {
            shares[Math.max(0, Math.min(branches - 1, (i - 25) * branches / 50))][i] = 1;
        }
        List<HyperErlang.Branch> fit = List.of();
        for (int round = 0; round < (branches == 1 ? 1 : ROUNDS); round++) {
            fit = Arrays.stream(shares)
                    .map(share -> bestBranch(share, times, logs, longest))
                    .toList();
            reassign(fit, times, logs, shares);
        }
        return new HyperErlang(
                shift,
                fit.stream().filter(branch -> branch.probability() > 1e-7).toList());
    }

    private HyperErlang.Branch bestBranch(double[] share, double[] times, double[] logs, int longest) {
        double mass = 1e-300;
        double sum = 1e-300;
        double logSum = 0;
        for (int i = 0; i < times.length; i++) {
            mass += share[i] * weights[i];
            sum += share[i] * weights[i] * times[i];
            logSum += share[i] * weights[i] * logs[i];
        }
        // Thom's estimate of a gamma distribution's shape.
        double spread = Math.max(1e-9, Math.log(sum / mass) - logSum / mass);
        int phases =
                (int) Math.max(1, Math.min(longest, Math.rint((1 + Math.sqrt(1 + 4 * spread / 3)) / (4 * spread))));
        return new HyperErlang.Branch(Math.min(1, mass), phases, Math.max(1e-7, Math.min(1e7, phases * mass / sum)));
    }

    private static void reassign(List<HyperErlang.Branch> fit, double[] times, double[] logs, double[][] shares) {
        double[] totals = new double[times.length];
        for (int b = 0; b < shares.length; b++) {
            HyperErlang.Branch branch = fit.get(b);
            double constant = Math.log(branch.probability())
                    + branch.phases() * Math.log(branch.ratePerMinute())
                    - org.hipparchus.special.Gamma.logGamma(branch.phases());
            for (int i = 0; i < times.length; i++) {
                // The last branch has the longest times, and takes the points that no branch explains.
                shares[b][i] = Math.exp(constant + (branch.phases() - 1) * logs[i] - branch.ratePerMinute() * times[i])
                        + (b == shares.length - 1 ? 1e-300 : 0);
                totals[i] += shares[b][i];
            }
        }
        for (double[] share : shares) {
            Arrays.setAll(share, i -> share[i] / totals[i]);
        }
    }

    /**
     * Scales and shifts a distribution to have this mean. The standard deviation is matched too, unless it is well
     * above the mean or matching it would allow negative values.
     */
    static HyperErlang withMoments(HyperErlang distribution, double mean, double sd) {
        HyperErlang part = distribution.plus(-distribution.shiftMinutes());
        // A standard deviation this large comes from the far tail alone, and matching it would spoil the fit elsewhere.
        boolean matchSd = sd <= 1.2 * mean;
        double stretch = matchSd ? Math.min(sd / part.sd(), mean / part.mean()) : mean / distribution.mean();
        return part.times(stretch).plus(Math.max(0, mean - stretch * part.mean()));
    }
}

package dev.punctual.format.generator;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.HyperErlang;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Draws the duration distributions of a recipe. Each gets a random mean, a random standard deviation, and one of four
 * shapes.
 */
final class RandomDurations {
    /** The probability of the slower hump in a distribution that has two. */
    private static final double SLOW_SHARE = 0.25;

    private final RandomGenerator random;
    private final double leastSd;
    private final double[] shapeShares;

    RandomDurations(Recipe recipe, RandomGenerator random) {
        this.random = random;
        leastSd = recipe.variance() == Recipe.Variance.LOW ? 30 : 45;
        // The probabilities of the four shapes, in order: constant, exponential, Erlang, two humps.
        shapeShares = switch (recipe.shapes()) {
            case SIMPLE -> new double[] {0.7, 0.14, 0.15, 0.01};
            case MODERATE -> new double[] {0.01, 0.04, 0.85, 0.1};
            case COMPLEX -> new double[] {0.01, 0.14, 0.15, 0.7};
        };
    }

    Distribution next() {
        double mean = Math.max(35, Math.min(90, random.nextGaussian(60, 8)));
        double sd = leastSd + random.nextDouble(15);
        return switch (RandomChoices.index(random, shapeShares)) {
            case 0 -> new Fixed(mean);
            case 1 -> HyperErlang.erlang(mean - sd, 1, 1 / sd);
            case 2 -> erlang(mean, sd);
            default -> twoHumps(mean, sd);
        };
    }

    /**
     * Makes an Erlang distribution without a shift, as in Marshall and Tankayev's instances. The number of phases is
     * rounded up, so the standard deviation is somewhat below {@code sd}.
     */
    private static Distribution erlang(double mean, double sd) {
        int phases = (int) Math.max(2, Math.ceil(Math.pow(mean / sd, 2)));
        return HyperErlang.erlang(0, phases, phases / mean);
    }

    /** Mixes a quick and a slow Erlang distribution, whose means are just far enough apart to give {@code sd}. */
    private static Distribution twoHumps(double mean, double sd) {
        double quickShare = 1 - SLOW_SHARE;
        int quickPhases = (int) Math.ceil(3.5 * mean / sd);
        int slowPhases = (int) Math.ceil(8 * mean / sd);
        // The humps' means are mean - slowShare x gap and mean + quickShare x gap, so the variance is quadratic in gap.
        double shares = quickShare * SLOW_SHARE;
        double a = shares * (1 + SLOW_SHARE / quickPhases + quickShare / slowPhases);
        double b = 2 * shares * mean * (1.0 / slowPhases - 1.0 / quickPhases);
        double c = mean * mean * (quickShare / quickPhases + SLOW_SHARE / slowPhases) - sd * sd;
        double gap = (Math.sqrt(b * b - 4 * a * c) - b) / (2 * a);
        return new HyperErlang(
                0,
                List.of(
                        new HyperErlang.Branch(quickShare, quickPhases, quickPhases / (mean - SLOW_SHARE * gap)),
                        new HyperErlang.Branch(SLOW_SHARE, slowPhases, slowPhases / (mean + quickShare * gap))));
    }
}

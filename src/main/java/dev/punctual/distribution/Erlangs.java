package dev.punctual.distribution;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * Formulas for the Erlang distribution of rate 1. They rest on one fact: the duration exceeds t exactly when a Poisson
 * count of mean t is below the number of phases.
 */
final class Erlangs {
    /** Beyond this time exp(-t) is too near underflow to start a sum from. */
    private static final double LONG_TIME = 600;

    private static final double[] RECIPROCALS = IntStream.rangeClosed(0, PhaseType.MAX_ALGEBRA_PHASES)
            .mapToDouble(k -> 1.0 / k)
            .toArray();

    private Erlangs() {}

    static double moment(int phases, double rate, int order) {
        double moment = 1;
        for (int k = 0; k < order; k++) {
            moment *= (phases + k) / rate;
        }
        return moment;
    }

    static double poisson(int count, double mean) {
        if (mean == 0 || Double.isInfinite(mean)) {
            return mean == 0 && count == 0 ? 1 : 0;
        }
        return Math.exp(count * Math.log(mean) - mean - Gamma.logGamma(count + 1));
    }

    static double survival(int phases, double time) {
        return weightedSum(phases, time, 1, 0);
    }

    /** The mean number of phases left, which is also the mean time left. */
    static double phasesLeft(int phases, double time) {
        return weightedSum(phases, time, 0, 1);
    }

    /** Sums P(count = k) x (constant + perPhaseLeft x (phases - k)) over all k below the number of phases. */
    private static double weightedSum(int phases, double time, double constant, double perPhaseLeft) {
        // Counts more than 30 deviations below the mean have no weight that a double could add.
        int first = time < LONG_TIME
                ? 0
                : (int) Math.max(0, Math.min(phases - 1, Math.min(phases - 200, time - 30 * Math.sqrt(time))));
        double weight = first == 0 && time < LONG_TIME ? Math.exp(-time) : poisson(first, time);
        double sum = 0;
        for (int k = first; k < phases && weight > 0; k++) {
            sum += weight * (constant + perPhaseLeft * (phases - k));
            weight *= time * RECIPROCALS[k + 1];
        }
        return sum;
    }

    /**
     * Draws a value: by a product of uniform numbers for few phases, and by Marsaglia and Tsang's gamma method for
     * many.
     */
    static double sample(int phases, RandomGenerator random) {
        if (phases <= 6) {
            double product = 1;
            for (int k = 0; k < phases; k++) {
                product *= 1 - random.nextDouble();
            }
            return -Math.log(product);
        }
        double mode = phases - 1.0 / 3;
        double spread = 1 / Math.sqrt(9 * mode);
        while (true) {
            double normal = random.nextGaussian();
            double root = 1 + spread * normal;
            double cube = root * root * root;
            double uniform = random.nextDouble();
            double square = normal * normal;
            if (root > 0
                    && (uniform < 1 - 0.0331 * square * square
                            || Math.log(uniform) < square / 2 + mode * (1 - cube + Math.log(cube)))) {
                return mode * cube;
            }
        }
    }
}

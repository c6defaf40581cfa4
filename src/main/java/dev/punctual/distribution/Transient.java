package dev.punctual.distribution;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Computes the probability of each phase of a chain after some time: a row vector times exp(T t). The method is
 * uniformization, whose terms are all positive, so that small probabilities stay accurate.
 */
final class Transient {
    /** Time is cut into pieces of at most this many expected steps, which keeps exp(-steps) far from underflow. */
    private static final double MOST_STEPS_AT_ONCE = 300;

    private Transient() {}

    /**
     * Advances the vector by these minutes. With {@code rescale} the result is scaled to add up to 1, even where it
     * would otherwise have underflowed.
     */
    static double[] advance(RateMatrix chain, double[] vector, double minutes, boolean rescale) {
        double steps = chain.maxRate() * minutes;
        if (Double.isInfinite(minutes)) {
            return new double[vector.length];
        }
        // A fast phase and a long time need very many steps. Repeated squaring needs only the logarithm of that number.
        double size = chain.size();
        if (steps > 1000 && steps * (size + chain.moves()) > size * size * size * Math.log(steps) / 2) {
            return advanceBySquaring(chain, vector, steps, rescale);
        }
        double[] result = vector.clone();
        for (double left = steps; left > 0; left -= MOST_STEPS_AT_ONCE) {
            result = uniformize(chain, result, Math.min(left, MOST_STEPS_AT_ONCE));
            rescaleIf(rescale, result);
        }
        rescaleIf(rescale, result);
        return result;
    }

    private static double[] uniformize(RateMatrix chain, double[] vector, double meanSteps) {
        double[] sum = new double[vector.length];
        double[] current = vector.clone();
        double[] next = new double[vector.length];
        double weight = Math.exp(-meanSteps);
        for (int k = 0; k < meanSteps || weight > 1e-18; k++) {
            for (int phase = 0; phase < sum.length; phase++) {
                sum[phase] += weight * current[phase];
            }
            chain.step(current, next);
            double[] used = current;
            current = next;
            next = used;
            weight *= meanSteps / (k + 1);
        }
        return sum;
    }

    private static double[] advanceBySquaring(RateMatrix chain, double[] vector, double steps, boolean rescale) {
        int squarings = Math.max(0, Math.getExponent(steps) - 5);
        DMatrixRMaj power = new DMatrixRMaj(matrix(chain, Math.scalb(steps, -squarings) / chain.maxRate()));
        for (int i = 0; i < squarings; i++) {
            power = CommonOps_DDRM.mult(power, power, null);
            rescaleIf(rescale, power.getData());
        }
        double[] result = CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, vector.length, vector), power, null)
                .getData();
        rescaleIf(rescale, result);
        return result;
    }

    /** exp(T t), row by row. */
    static double[][] matrix(RateMatrix chain, double minutes) {
        double[][] rows = new double[chain.size()][chain.size()];
        for (int phase = 0; phase < rows.length; phase++) {
            rows[phase][phase] = 1;
        }
        if (chain.maxRate() * minutes <= 1000) {
            return Arrays.stream(rows)
                    .map(row -> advance(chain, row, minutes, false))
                    .toArray(double[][]::new);
        }
        DMatrixRMaj half = new DMatrixRMaj(matrix(chain, minutes / 2));
        return CommonOps_DDRM.mult(half, half, null).get2DData();
    }

    private static void rescaleIf(boolean wanted, double[] values) {
        double sum = wanted ? Arrays.stream(values).sum() : 0;
        for (int i = 0; sum > 0 && i < values.length; i++) {
            values[i] /= sum;
        }
    }
}

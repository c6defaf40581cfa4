package dev.punctual.risk.lattice;

import dev.punctual.distribution.PhaseType;
import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * A duration without its shift, as masses on an evenly spaced lattice, ready to be convolved. Each value is split
 * between its two neighbouring points so that the mean is kept.
 */
final class DurationKernel {
    final double[] mass;
    private double[][] spectrum = {{}, {}};

    /** Computes the masses as second differences of E[max(X - x, 0)]. */
    DurationKernel(PhaseType distribution, double reach, double step) {
        int count = (int) (reach / step) + 2;
        double[] excess = distribution.excessTable(step, count + 1);
        mass = new double[count];
        mass[0] = 1 - (excess[0] - excess[1]) / step;
        for (int k = 1; k < count; k++) {
            mass[k] = (excess[k - 1] - 2 * excess[k] + excess[k + 1]) / step;
        }
    }

    /** Adds the convolution of each of two rows to the same row of the sums, which must be long enough. */
    void convolve(double[][] rows, double[][] sums) {
        int length = rows[0].length + mass.length - 1;
        int size = Integer.highestOneBit(length - 1) * 2;
        long points = 0;
        for (double value : rows[0]) {
            points += value == 0 ? 0 : 1;
        }
        if (points * mass.length < 32L * size) {
            convolveDirectly(rows, sums);
            return;
        }
        if (spectrum[0].length != size) {
            spectrum = transform(Arrays.copyOf(mass, size), new double[size], TransformType.FORWARD);
        }
        // The kernel is real, so the two rows can travel as the two parts of one complex sequence.
        double[][] both = transform(Arrays.copyOf(rows[0], size), Arrays.copyOf(rows[1], size), TransformType.FORWARD);
        double[] real = both[0];
        double[] imaginary = both[1];
        for (int i = 0; i < size; i++) {
            double product = real[i] * spectrum[0][i] - imaginary[i] * spectrum[1][i];
            imaginary[i] = real[i] * spectrum[1][i] + imaginary[i] * spectrum[0][i];
            real[i] = product;
        }
        transform(real, imaginary, TransformType.INVERSE);
        for (int i = 0; i < length; i++) {
            sums[0][i] += real[i];
            sums[1][i] += imaginary[i];
        }
    }

    private void convolveDirectly(double[][] rows, double[][] sums) {
        for (int row = 0; row < 2; row++) {
            double[] sum = sums[row];
            for (int i = 0; i < rows[row].length; i++) {
                double value = rows[row][i];
                for (int k = 0; value != 0 && k < mass.length; k++) {
                    sum[i + k] += value * mass[k];
                }
            }
        }
    }

    private static double[][] transform(double[] real, double[] imaginary, TransformType direction) {
        double[][] data = {real, imaginary};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, direction);
        return data;
    }
}

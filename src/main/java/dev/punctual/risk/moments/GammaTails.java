package dev.punctual.risk.moments;

import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/**
 * Tables of the upper tail of a gamma distribution with mean 0, standard deviation 1 and a given skewness. Without
 * skewness that is the normal distribution. For each level z the tables hold P(Z > z), and the mean, variance and third
 * central moment of max(Z - z, 0).
 */
final class GammaTails {
    static final int PROBABILITY = 0;
    static final int MEAN = 1;
    static final int VARIANCE = 2;
    static final int THIRD = 3;

    static final double LEAST_LEVEL = -5;
    static final double MOST_LEVEL = 15;

    /** The table's columns per unit of level. {@link #PER_SKEWNESS} is its rows per unit of skewness. */
    private static final int PER_DEVIATION = 16;

    private static final int PER_SKEWNESS = 8;
    private static final double MOST_SKEWNESS = 6;
    private static final int LEVELS = (int) ((MOST_LEVEL - LEAST_LEVEL) * PER_DEVIATION) + 2;
    private static final int ROW = 4 * LEVELS;
    private static final float[] TABLE = tabulate();

    private GammaTails() {}

    /**
     * Interpolates one figure from the tables. The level must be within their range; a skewness outside it is clamped.
     */
    static double read(int figure, double skewness, double level) {
        double row = (skewness < 0 ? 0 : skewness > MOST_SKEWNESS ? MOST_SKEWNESS : skewness) * PER_SKEWNESS;
        double column = (level - LEAST_LEVEL) * PER_DEVIATION;
        int wholeRow = (int) row;
        int wholeColumn = (int) column;
        int at = wholeRow * ROW + 4 * wholeColumn + figure;
        double across = column - wholeColumn;
        double below = TABLE[at] + (TABLE[at + 4] - TABLE[at]) * across;
        double above = TABLE[at + ROW] + (TABLE[at + ROW + 4] - TABLE[at + ROW]) * across;
        return below + (above - below) * (row - wholeRow);
    }

    private static float[] tabulate() {
        int rows = (int) (MOST_SKEWNESS * PER_SKEWNESS) + 2;
        float[] table = new float[rows * ROW];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < LEVELS; column++) {
                fill(
                        table,
                        row * ROW + 4 * column,
                        (double) row / PER_SKEWNESS,
                        LEAST_LEVEL + (double) column / PER_DEVIATION);
            }
        }
        return table;
    }

    /**
     * Fills in one cell. With s half the skewness, the moments e(k) of max(Z - z, 0) obey e(k + 1) = (k s - z) e(k) + k
     * (1 + s z) e(k - 1).
     */
    private static void fill(float[] table, int at, double skewness, double z) {
        double probability = 1;
        double meanAbove = 0;
        if (skewness == 0) {
            probability = Erf.erfc(z / Math.sqrt(2)) / 2;
            meanAbove = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        } else if (z > -2 / skewness) {
            double shape = 4 / (skewness * skewness);
            double x = Math.max(Double.MIN_NORMAL, shape + z * 2 / skewness);
            probability = Gamma.regularizedGammaQ(shape, x, 1e-10, 10_000);
            meanAbove = Math.exp(shape * Math.log(x) - x - Gamma.logGamma(shape)) * skewness / 2;
        }
        double s = skewness / 2;
        double first = meanAbove - z * probability;
        double second = (s - z) * first + (1 + s * z) * probability;
        double third = (2 * s - z) * second + 2 * (1 + s * z) * first;
        table[at + PROBABILITY] = (float) probability;
        table[at + MEAN] = (float) Math.max(0, first);
        table[at + VARIANCE] = (float) Math.max(0, second - first * first);
        table[at + THIRD] = (float) (third - 3 * first * second + 2 * first * first * first);
    }
}

package dev.punctual.risk.coarse;

import dev.punctual.distribution.PhaseType;

/**
 * A duration as masses on a coarse lattice, with the duration's own mean and variance.
 *
 * <p>Each value is first split between its two neighbouring points so that the mean is kept. That adds step² / 6 to the
 * variance, which a sharpening filter takes out again. A few masses may come out slightly negative, which does no harm
 * to sums over them.
 */
public final class CoarseKernel {
    /** The steps that lattices can have are this many minutes times a power of two. */
    static final double FINEST_STEP = 3;

    /** How many steps there are to choose from. */
    public static final int STEPS = 4;

    /** The most cells of a lattice. A route that needs more is left to the sweep. */
    static final int MOST_CELLS = 160;

    /** The tail is cut off where this little mass is left. It then counts as later than any due time. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The minutes at which the first mass lies. */
    final double origin;

    final double[] mass;

    /** Makes the kernel for the step with this number. */
    public CoarseKernel(PhaseType distribution, int stepNumber) {
        double step = step(stepNumber);
        int count = MOST_CELLS;
        while (count > 4 && distribution.survival(distribution.shiftMinutes() + step * count * 3 / 4) < NEGLIGIBLE) {
            count = count * 3 / 4;
        }
        double[] excess = distribution.excessTable(step, count + 2);
        double[] split = new double[count + 3];
        split[2] = 1 - (excess[0] - excess[1]) / step;
        for (int k = 1; k <= count; k++) {
            split[k + 2] = (excess[k - 1] - 2 * excess[k] + excess[k + 1]) / step;
        }
        origin = distribution.shiftMinutes() - step;
        mass = new double[count + 1];
        for (int k = 0; k <= count; k++) {
            mass[k] = split[k + 1] - (split[k] - 2 * split[k + 1] + split[k + 2]) / 12;
        }
    }

    static double step(int number) {
        return FINEST_STEP * (1 << number);
    }
}

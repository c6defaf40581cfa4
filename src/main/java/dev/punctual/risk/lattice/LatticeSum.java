package dev.punctual.risk.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Accumulates the distribution of a time plus a scaled random duration. It keeps one evenly spaced lattice for each
 * step size that is needed.
 */
final class LatticeSum {
    /** A piece smooths out points that are up to this many of its own steps apart. */
    private static final double SMOOTHED_STEPS = 4;

    /**
     * When the scale differs from point to point, each is split between two nodes so that its mean is kept.
     * Neighbouring nodes are at most this ratio apart.
     */
    private static final double SCALE_RATIO = 1.03;

    private final double origin;
    private final Map<Double, double[][]> lattices = new TreeMap<>();

    /** Starts an empty sum whose lattices begin at the origin. No mass may be added before that time. */
    LatticeSum(double origin) {
        this.origin = origin;
    }

    /**
     * Adds the sum of an atom at the origin and the piece. The piece's own atom is left out, because the caller keeps
     * that as an atom.
     */
    void addAtom(double mass, double failed, DistributionPiece piece, double scale) {
        double step = piece.step(scale);
        double[] kernel = piece.kernel(scale, step).mass;
        double[][] sums = lattice(step, kernel.length);
        for (int k = 0; k < kernel.length; k++) {
            double share = piece.probability * (k == 0 ? kernel[0] - piece.atom : kernel[k]);
            sums[0][k] += mass * share;
            sums[1][k] += failed * share;
        }
    }

    /** Adds the sum of each point from {@code first} on and the piece, scaled by that point's scale. */
    void addCells(LatticeCells cells, int first, DistributionPiece piece, double[] scales) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = first; i < scales.length; i++) {
            least = scales[i] < least ? scales[i] : least;
            most = scales[i] > most ? scales[i] : most;
        }
        double span = cells.last() - origin;
        double step = cells.step > SMOOTHED_STEPS * piece.step(most) ? cells.step : piece.step(most);
        step = Math.max(step, DistributionPiece.powerOfTwoBelow(span / DistributionPiece.MAX_POINTS));
        // More than 64 nodes are called for only where the scale nearly vanishes, and 64 evenly spaced ones are enough
        // then.
        int gaps =
                most - least < 1e-9 * most ? 0 : (int) Math.min(64, Math.ceil((most / least - 1) / (SCALE_RATIO - 1)));
        double gap = gaps == 0 ? 1 : (most - least) / gaps;
        for (int node = 0; node <= gaps; node++) {
            double scale = least + node * gap;
            double[][] rows = new double[2][(int) (span / step) + 2];
            for (int i = first; i < scales.length; i++) {
                double share = gaps == 0 ? 1 : 1 - Math.abs(scales[i] - scale) / gap;
                if (share > 0) {
                    split(
                            rows,
                            (cells.times[i] - origin) / step,
                            share * piece.probability,
                            cells.mass[i],
                            cells.failed[i]);
                }
            }
            DurationKernel kernel = piece.kernel(Math.max(scale, 1e-9), step);
            kernel.convolve(rows, lattice(step, rows[0].length + kernel.mass.length));
        }
    }

    private static void split(double[][] rows, double position, double share, double mass, double failed) {
        int below = (int) position;
        double upper = share * (position - below);
        rows[0][below] += (share - upper) * mass;
        rows[0][below + 1] += upper * mass;
        rows[1][below] += (share - upper) * failed;
        rows[1][below + 1] += upper * failed;
    }

    private double[][] lattice(double step, int length) {
        double[][] rows = lattices.computeIfAbsent(step, unused -> new double[2][length]);
        if (rows[0].length < length) {
            rows[0] = Arrays.copyOf(rows[0], length);
            rows[1] = Arrays.copyOf(rows[1], length);
        }
        return rows;
    }

    List<LatticeCells> cells() {
        List<LatticeCells> parts = new ArrayList<>();
        lattices.forEach((step, rows) -> parts.add(new LatticeCells(origin, step, rows[0], rows[1])));
        return parts;
    }
}

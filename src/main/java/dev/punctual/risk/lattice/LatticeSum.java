package dev.punctual.risk.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gathers the law of a time plus a scaled random duration, on one even lattice for each step that is needed. */
final class LatticeSum {
    /** A piece smooths out points that are up to this many of its own steps apart. */
    private static final double SMOOTHED_STEPS = 4;

    /** Scales are rounded, keeping the mean, to nodes that are this far apart. */
    private static final double SCALE_RATIO = 1.03;

    private final double origin;
    private final Map<Double, double[][]> lattices = new TreeMap<>();

    /** Nothing may come before the origin. */
    LatticeSum(double origin) {
        this.origin = origin;
    }

    /** Adds the piece after an atom at the origin, except for the piece's own atom, which stays an atom. */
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

    /** Adds the piece after each point from {@code first} on, times that point's scale. */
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
        // Beyond 64 nodes the scale all but vanishes somewhere, and evenly spaced ones do.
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

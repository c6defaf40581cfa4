package dev.punctual.risk.lattice;

import dev.punctual.risk.Lateness;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of a time along a route: an exact atom at the earliest time, and lattices after it.
 *
 * <p>Waiting only raises the earliest time, and a due time only lowers a ceiling. Both are applied to the lattices when
 * the next random duration is added. Constants and traffic between two random durations therefore add no error.
 */
final class TimeDistribution {
    /** The earliest possible time. A lattice point before it counts as being at it. */
    private double earliest;
    /** Mass after this time has been late at some stop, though the lattices do not record that yet. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private boolean surelyFailed;
    private double atom = 1;
    private double failedAtom;
    private List<LatticeCells> parts = List.of();

    TimeDistribution(double time) {
        earliest = time;
    }

    /** Applies a map that keeps the order of times. */
    void map(DoubleUnaryOperator map) {
        earliest = map.applyAsDouble(earliest);
        if (Double.isFinite(ceiling)) {
            ceiling = map.applyAsDouble(ceiling);
        }
        parts.forEach(part -> part.map(map));
    }

    void waitUntil(double time) {
        earliest = Math.max(earliest, time);
    }

    /** Counts all mass after this time as having been late. */
    void dueAt(double time) {
        surelyFailed |= earliest > time + Lateness.TOLERANCE;
        ceiling = Math.min(ceiling, time);
    }

    /** Adds a random duration, given as its shift and its pieces, times a scale that may depend on the time so far. */
    void add(double shift, List<DistributionPiece> pieces, DoubleUnaryOperator scaleAt) {
        applyCeiling();
        double atomScale = scaleAt.applyAsDouble(earliest);
        LatticeSum sum = new LatticeSum(earliest + shift * atomScale);
        for (LatticeCells part : parts) {
            int first = 0;
            for (; first < part.times.length && part.times[first] <= earliest; first++) {
                atom += part.mass[first];
                failedAtom += part.failed[first];
            }
            if (first < part.times.length) {
                double[] scales = new double[part.times.length];
                Arrays.setAll(scales, i -> scaleAt.applyAsDouble(part.times[i]));
                part.map(time -> Math.max(time, earliest) + shift * scaleAt.applyAsDouble(Math.max(time, earliest)));
                for (DistributionPiece piece : pieces) {
                    sum.addCells(part, first, piece, scales);
                }
            }
        }
        double staysAtom = 0;
        for (DistributionPiece piece : pieces) {
            if (atom > 1e-14 && atomScale > 0) {
                sum.addAtom(atom, failedAtom, piece, atomScale);
            }
            staysAtom += piece.probability * (atomScale > 0 ? piece.atom : 1);
        }
        atom *= staysAtom;
        failedAtom *= staysAtom;
        earliest += shift * atomScale;
        parts = sum.cells();
    }

    private void applyCeiling() {
        parts.forEach(part -> part.failAbove(ceiling));
        ceiling = Double.POSITIVE_INFINITY;
    }

    double failureProbability() {
        applyCeiling();
        double failed = failedAtom;
        for (LatticeCells part : parts) {
            failed += Arrays.stream(part.failed).sum();
        }
        return surelyFailed ? 1 : Lateness.asProbability(failed);
    }

    double probabilityAbove(double time) {
        if (earliest > time + Lateness.TOLERANCE) {
            return 1;
        }
        double mass = 0;
        for (LatticeCells part : parts) {
            mass += part.massAbove(time);
        }
        return mass;
    }

    /** The expected minutes past this time: E[max(T - time, 0)]. */
    double excess(double time) {
        double excess = earliest > time + Lateness.TOLERANCE ? earliest - time : 0;
        for (LatticeCells part : parts) {
            excess += part.excess(Math.max(time, earliest), 1);
        }
        return excess;
    }

    double mean() {
        return earliest + excess(earliest);
    }

    double sd() {
        double square =
                parts.stream().mapToDouble(part -> part.excess(earliest, 2)).sum();
        return Math.sqrt(Math.max(0, square - Math.pow(excess(earliest), 2)));
    }

    double quantile(double probability) {
        double low = earliest;
        if (probabilityAbove(low) <= 1 - probability) {
            return low;
        }
        double high = parts.stream().mapToDouble(LatticeCells::last).max().orElse(low);
        while (high - low > 1e-3) {
            double middle = (low + high) / 2;
            if (probabilityAbove(middle) > 1 - probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}

package dev.punctual.risk.lattice;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A continuous part of the distribution of a time, as masses at rising points. Each point stands for a cell that
 * reaches halfway to its neighbours. The points start evenly spaced, and traffic moves them.
 */
final class LatticeCells {
    private static final double NEGLIGIBLE = 1e-10;

    final double step;
    final double[] times;
    final double[] mass;
    /** The part of each mass that has already been late somewhere. */
    final double[] failed;

    /** For each cell, its mass and that of all later ones. */
    private final double[] massFrom;

    private double lowerEdge;

    /** Leaves out negligible tails, and the small negative masses that a Fourier transform leaves in them. */
    LatticeCells(double origin, double step, double[] allMass, double[] allFailed) {
        int from = 0;
        for (double dropped = allMass[0];
                from < allMass.length - 1 && dropped < NEGLIGIBLE / 100;
                dropped += allMass[from]) {
            from++;
        }
        int to = allMass.length - 1;
        for (double dropped = allMass[to]; to > from && dropped < NEGLIGIBLE; dropped += allMass[to]) {
            to--;
        }
        int count = to - from + 1;
        this.step = step;
        times = new double[count];
        mass = Arrays.copyOfRange(allMass, from, to + 1);
        failed = Arrays.copyOfRange(allFailed, from, to + 1);
        massFrom = new double[count + 1];
        for (int i = count - 1; i >= 0; i--) {
            times[i] = origin + (from + i) * step;
            mass[i] = mass[i] > 0 ? mass[i] : 0;
            massFrom[i] = massFrom[i + 1] + mass[i];
        }
        lowerEdge = from == 0 ? origin : times[0] - step / 2;
    }

    /** Moves every point by a map that keeps their order. */
    void map(DoubleUnaryOperator map) {
        lowerEdge = map.applyAsDouble(lowerEdge);
        double latest = lowerEdge;
        for (int i = 0; i < times.length; i++) {
            double time = map.applyAsDouble(times[i]);
            latest = time > latest ? time : latest;
            times[i] = latest;
        }
    }

    double last() {
        return edge(times.length);
    }

    double massAbove(double time) {
        int cell = cellOf(time);
        return cell == times.length ? 0 : massFrom[cell + 1] + mass[cell] * shareAbove(cell, time);
    }

    void failAbove(double time) {
        int cell = cellOf(time);
        if (cell < times.length) {
            failed[cell] += (mass[cell] - failed[cell]) * shareAbove(cell, time);
            System.arraycopy(mass, cell + 1, failed, cell + 1, times.length - cell - 1);
        }
    }

    /** The sum of mass times max(point - time, 0) to the given power, which is 1 or 2. */
    double excess(double time, int power) {
        double sum = 0;
        for (int i = times.length - 1; i >= 0 && times[i] > time; i--) {
            double over = times[i] - time;
            sum += mass[i] * (power == 1 ? over : over * over);
        }
        return sum;
    }

    /** The first cell that reaches past this time. */
    private int cellOf(double time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (edge(middle + 1) > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double shareAbove(int cell, double time) {
        return time <= edge(cell) ? 1 : (edge(cell + 1) - time) / (edge(cell + 1) - edge(cell));
    }

    private double edge(int cell) {
        if (cell == 0) {
            return lowerEdge;
        }
        return cell == times.length ? times[cell - 1] + step / 2 : (times[cell - 1] + times[cell]) / 2;
    }
}

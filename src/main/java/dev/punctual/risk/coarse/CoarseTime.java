package dev.punctual.risk.coarse;

import dev.punctual.risk.Lateness;
import java.util.Arrays;

/**
 * The distribution of a time up to a horizon: an exact atom at the earliest time, and a coarse lattice. What lies
 * beyond the horizon is known only through the mean, which is enough, because E[max(T - c, 0)] = E[T] - c + E[max(c -
 * T, 0)].
 */
final class CoarseTime {
    private static final int CAPACITY = CoarseKernel.MOST_CELLS + 8;

    private double step;
    private double mean;
    private double earliest;
    private double atom;

    /** Mass i lies at origin + i × step. */
    private double origin;

    private double[] mass = new double[CAPACITY];
    private double[] spare = new double[CAPACITY];
    private int cells;

    /** The results of {@link #read}. */
    double lateProbability;

    double lateMinutes;

    void start(double time, double newStep) {
        step = newStep;
        mean = time;
        earliest = time;
        atom = 1;
        origin = time;
        cells = 0;
    }

    double mean() {
        return mean;
    }

    boolean isCertain() {
        return atom == 1;
    }

    void add(double minutes) {
        mean += minutes;
        earliest += minutes;
        origin += minutes;
    }

    /** Adds a random duration with this mean and least value, and forgets what comes to lie beyond the horizon. */
    void add(CoarseKernel kernel, double meanMinutes, double leastMinutes, double horizon) {
        dissolveAtom();
        mean += meanMinutes;
        earliest += leastMinutes;
        origin += kernel.origin;
        double[] weights = kernel.mass;
        int count = Math.max(
                0, Math.min(CAPACITY - 4, Math.min(cells + weights.length - 1, (int) ((horizon - origin) / step) + 3)));
        double[] from = mass;
        double[] sums = spare;
        // Four sums at a time share their loads, and do not wait for each other.
        Arrays.fill(from, cells, Math.min(CAPACITY, Math.max(cells, count + 4)), 0);
        for (int cell = 0; cell < count; cell += 4) {
            int first = Math.max(0, cell - cells + 1);
            int last = Math.min(weights.length - 1, cell + 3);
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            double forB = first <= cell + 1 ? from[cell + 1 - first] : 0;
            double forC = first <= cell + 2 ? from[cell + 2 - first] : 0;
            double forD = first <= cell + 3 ? from[cell + 3 - first] : 0;
            for (int k = first; k <= last; k++) {
                double forA = k <= cell ? from[cell - k] : 0;
                double weight = weights[k];
                a += weight * forA;
                b += weight * forB;
                c += weight * forC;
                d += weight * forD;
                forD = forC;
                forC = forB;
                forB = forA;
            }
            sums[cell] = a;
            sums[cell + 1] = b;
            sums[cell + 2] = c;
            sums[cell + 3] = d;
        }
        spare = from;
        mass = sums;
        cells = count;
    }

    /** Spreads the atom over the three nearest points, with weights that keep its mean and add no variance. */
    private void dissolveAtom() {
        if (cells == 0) {
            origin = earliest;
            mass[0] = atom;
            cells = 1;
        } else if (atom != 0) {
            int nearest = (int) Math.round((earliest - origin) / step);
            int room = Math.max(0, 1 - nearest);
            System.arraycopy(mass, 0, mass, room, Math.min(cells, CAPACITY - 4 - room));
            Arrays.fill(mass, 0, room, 0);
            origin -= room * step;
            nearest += room;
            cells = Math.min(CAPACITY - 4, cells + room);
            for (; cells < nearest + 2; cells++) {
                mass[cells] = 0;
            }
            double off = (earliest - origin) / step - nearest;
            mass[nearest - 1] += atom * off * (off - 1) / 2;
            mass[nearest] += atom * (1 - off * off);
            mass[nearest + 1] += atom * off * (off + 1) / 2;
        }
        atom = 0;
    }

    /** Moves all mass before this time into the atom. */
    void waitUntil(double opens) {
        if (opens <= earliest) {
            return;
        }
        mean += atom * (opens - earliest);
        earliest = opens;
        int before = (int) Math.max(0, Math.min(cells, Math.ceil((opens - origin) / step)));
        for (int cell = 0; cell < before; cell++) {
            atom += mass[cell];
            mean += mass[cell] * (opens - origin - cell * step);
        }
        cells -= before;
        origin += before * step;
        System.arraycopy(mass, before, mass, 0, cells);
    }

    /** Works out how often and by how much the time is after this one, which must not be beyond the horizon. */
    void read(double due) {
        if (due < earliest - Lateness.TOLERANCE || isCertain()) {
            boolean late = due < earliest - Lateness.TOLERANCE;
            lateProbability = late ? 1 : 0;
            lateMinutes = late ? mean - due : 0;
            return;
        }
        double position = (due - origin) / step;
        int below = (int) Math.floor(position);
        double onTime = atom;
        double early = atom * (due - earliest);
        for (int cell = 0; cell <= below && cell < cells; cell++) {
            onTime += mass[cell];
            early += mass[cell] * step * (position - cell);
        }
        // The masses sample a smooth density. The Euler-Maclaurin terms turn the sums over them into integrals.
        double share = position - below;
        double lower = below >= 0 && below < cells ? mass[below] : 0;
        double upper = below >= -1 && below + 1 < cells ? mass[below + 1] : 0;
        double density = lower + share * (upper - lower);
        double bernoulli = (share * share - share + 1.0 / 6) / 2;
        lateProbability = 1 - onTime - density * (share - 0.5) + (upper - lower) * bernoulli;
        lateMinutes = mean - due + early + step * density * bernoulli;
    }
}

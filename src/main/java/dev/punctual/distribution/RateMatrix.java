package dev.punctual.distribution;

import dev.punctual.input.Checks;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The generator T of a chain's phases, kept as each phase's moves and its rate of leaving the chain. Sums of Erlang
 * mixtures have about one move for each phase, so most work here is linear in the phases.
 */
final class RateMatrix {
    /** For each phase, where its moves begin in {@code targets} and {@code rates}. */
    private final int[] rowStarts;

    private final int[] targets;
    private final double[] rates;
    private final double[] exits;
    /** Each phase's total rate of moving or exiting, which is minus the diagonal of T. */
    private final double[] totals;

    private final double maxRate;
    private final boolean forwardOnly;

    private RateMatrix(int[] rowStarts, int[] targets, double[] rates, double[] exits) {
        this.rowStarts = rowStarts;
        this.targets = targets;
        this.rates = rates;
        this.exits = exits;
        totals = exits.clone();
        boolean forward = true;
        double highest = 0;
        for (int phase = 0; phase < exits.length; phase++) {
            for (int move = rowStarts[phase]; move < rowStarts[phase + 1]; move++) {
                totals[phase] += rates[move];
                forward &= targets[move] > phase;
            }
            highest = Math.max(highest, totals[phase]);
        }
        forwardOnly = forward;
        maxRate = highest;
    }

    /** Builds a generator row by row. */
    static final class Builder {
        private final IntStream.Builder rowStarts = IntStream.builder().add(0);
        private final IntStream.Builder targets = IntStream.builder();
        private final DoubleStream.Builder rates = DoubleStream.builder();
        private final DoubleStream.Builder exits = DoubleStream.builder();
        private int rows;
        private int moves;

        int rows() {
            return rows;
        }

        void move(int target, double rate) {
            if (rate > 0) {
                targets.add(target);
                rates.add(rate);
                moves++;
            }
        }

        void endRow(double exitRate) {
            exits.add(exitRate);
            rowStarts.add(moves);
            rows++;
        }

        /**
         * Appends another chain's phases, with its rates multiplied by the factor. Probability that leaves that chain
         * enters the phases appended after it, with {@code next} as their initial vector.
         */
        Builder append(RateMatrix chain, double factor, double[] next) {
            int offset = rows;
            double onward = Arrays.stream(next).sum();
            for (int phase = 0; phase < chain.size(); phase++) {
                for (int move = chain.rowStarts[phase]; move < chain.rowStarts[phase + 1]; move++) {
                    move(offset + chain.targets[move], factor * chain.rates[move]);
                }
                double exit = factor * chain.exits[phase];
                for (int target = 0; exit > 0 && target < next.length; target++) {
                    move(offset + chain.size() + target, exit * next[target]);
                }
                endRow(onward > 1 - 1e-14 ? 0 : exit * (1 - onward));
            }
            return this;
        }

        RateMatrix build() {
            new Checks()
                    .between("phases", rows, 0, PhaseType.MAX_ALGEBRA_PHASES)
                    .throwIfAny();
            return new RateMatrix(
                    rowStarts.build().toArray(),
                    targets.build().toArray(),
                    rates.build().toArray(),
                    exits.build().toArray());
        }
    }

    int size() {
        return exits.length;
    }

    int moves() {
        return rates.length;
    }

    double maxRate() {
        return maxRate;
    }

    double[] exits() {
        return exits;
    }

    double[][] toDense() {
        double[][] dense = new double[size()][size()];
        for (int phase = 0; phase < size(); phase++) {
            dense[phase][phase] = -totals[phase];
            for (int move = rowStarts[phase]; move < rowStarts[phase + 1]; move++) {
                dense[phase][targets[move]] = rates[move];
            }
        }
        return dense;
    }

    /** One step of the uniformized chain: the row vector times I + T / maxRate. */
    void step(double[] vector, double[] result) {
        double perStep = 1 / maxRate;
        for (int phase = 0; phase < vector.length; phase++) {
            result[phase] = vector[phase] * (1 - totals[phase] * perStep);
        }
        for (int phase = 0; phase < vector.length; phase++) {
            double mass = vector[phase] * perStep;
            for (int move = rowStarts[phase]; move < rowStarts[phase + 1]; move++) {
                result[targets[move]] += mass * rates[move];
            }
        }
    }

    /**
     * Solves -T x = b. If b is a reward per minute in each phase, x is the expected total reward from each starting
     * phase until the chain is left.
     */
    double[] accumulate(double[] perMinute) {
        if (!forwardOnly) {
            DMatrixRMaj solution = new DMatrixRMaj(size(), 1);
            CommonOps_DDRM.solve(new DMatrixRMaj(toDense()), new DMatrixRMaj(perMinute), solution);
            CommonOps_DDRM.changeSign(solution);
            return solution.getData();
        }
        double[] sums = new double[size()];
        for (int phase = size() - 1; phase >= 0; phase--) {
            double sum = perMinute[phase];
            for (int move = rowStarts[phase]; move < rowStarts[phase + 1]; move++) {
                sum += rates[move] * sums[targets[move]];
            }
            sums[phase] = sum / totals[phase];
        }
        return sums;
    }

    /** Draws the time to leave the chain from this phase, by one random walk. */
    double walk(int start, RandomGenerator random) {
        double time = 0;
        for (int phase = start; phase >= 0; ) {
            time += random.nextExponential() / totals[phase];
            double mark = random.nextDouble() * totals[phase];
            int next = -1;
            for (int move = rowStarts[phase]; move < rowStarts[phase + 1] && next < 0; move++) {
                mark -= rates[move];
                next = mark < 0 ? targets[move] : -1;
            }
            phase = next;
        }
        return time;
    }
}

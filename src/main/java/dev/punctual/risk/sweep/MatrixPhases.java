package dev.punctual.risk.sweep;

import dev.punctual.distribution.GeneralPhaseType;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The phases of any phase-type distribution, with or without cycles, kept as a list of the moves between them. */
final class MatrixPhases implements Phases {
    private final double[] initial;
    private final double atom;
    private final double[] leaveRates;
    private final double[] exitRates;
    private final double[] timesLeft;
    private final int[] moveFrom;
    private final int[] moveTo;
    private final double[] moveRates;
    private final double maxRate;
    private final double mean;

    MatrixPhases(GeneralPhaseType distribution) {
        double[][] generator = distribution.generator();
        int count = generator.length;
        initial = distribution.initial();
        atom = distribution.atom();
        mean = distribution.mean() - distribution.shiftMinutes();
        leaveRates =
                IntStream.range(0, count).mapToDouble(i -> -generator[i][i]).toArray();
        exitRates = Arrays.stream(generator)
                .mapToDouble(row -> Math.max(0, -Arrays.stream(row).sum()))
                .toArray();
        maxRate = Arrays.stream(leaveRates).max().orElse(0);
        int[] moves = IntStream.range(0, count * count)
                .filter(cell -> generator[cell / count][cell % count] > 0)
                .toArray();
        moveFrom = Arrays.stream(moves).map(cell -> cell / count).toArray();
        moveTo = Arrays.stream(moves).map(cell -> cell % count).toArray();
        moveRates = Arrays.stream(moves)
                .mapToDouble(cell -> generator[cell / count][cell % count])
                .toArray();
        timesLeft = distribution.meanTimesLeft();
    }

    @Override
    public int count() {
        return initial.length;
    }

    @Override
    public double maxRate() {
        return maxRate;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double enter(double mass, double[] vector, int offset) {
        for (int phase = 0; phase < initial.length; phase++) {
            vector[offset + phase] = mass * initial[phase];
        }
        return mass * atom;
    }

    @Override
    public double timeLeft(double[] vector, int offset) {
        double time = 0;
        for (int phase = 0; phase < initial.length; phase++) {
            time += vector[offset + phase] * timesLeft[phase];
        }
        return time;
    }

    @Override
    public void advance(UniformizedSteps steps, double perStep, boolean keep, double[] vector, int offset) {
        int count = initial.length;
        steps.reserve(count);
        double[] current = steps.current;
        double[] next = steps.next;
        System.arraycopy(vector, offset, current, 0, count);
        Arrays.fill(vector, offset, offset + count, 0);
        for (int k = 0; k < steps.count; k++) {
            double inflow = steps.flow[k];
            double weight = keep ? steps.weights[k] : 0;
            double exitRate = 0;
            for (int phase = 0; phase < count; phase++) {
                vector[offset + phase] += weight * current[phase];
                exitRate += current[phase] * exitRates[phase];
                next[phase] = current[phase] * (1 - leaveRates[phase] * perStep) + inflow * initial[phase];
            }
            for (int move = 0; move < moveRates.length; move++) {
                next[moveTo[move]] += current[moveFrom[move]] * moveRates[move] * perStep;
            }
            steps.flow[k] = exitRate * perStep + inflow * atom;
            double[] used = current;
            current = next;
            next = used;
        }
    }
}

package dev.punctual.risk.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One interval of the sweep, uniformized: the chain takes a Poisson number of steps, and in each step a phase moves on
 * with probability rate / (highest rate). This class holds the weight of each number of steps, and the flow from block
 * to block.
 */
public final class UniformizedSteps {
    /**
     * The largest expected number of steps in an interval. Longer ones are cut up, so that exp(-mean) stays far from
     * underflow.
     */
    static final double MAX_MEAN = 400;

    /** Steps are followed to this many standard deviations above their mean. Figures are then right to about 1e-7. */
    public static final double FINE = 4.8;

    /** A shorter reach than {@link #FINE}, which gives tardiness to about 1e-5 minutes in a sixth less time. */
    static final double COARSE = 3.4;

    private static final int CAPACITY = count(MAX_MEAN, FINE) + 1;
    private static final double[] RECIPROCALS =
            IntStream.range(0, CAPACITY + 1).mapToDouble(k -> 1.0 / k).toArray();

    /** The Poisson probability of each number of steps. The last entry includes all higher numbers. */
    final double[] weights = new double[CAPACITY];
    /** The mass that crosses from one block to the next in each step. */
    final double[] flow = new double[CAPACITY];

    final double[] branchFlow = new double[CAPACITY];
    final double[] mixedFlow = new double[CAPACITY];
    double[] current = new double[0];
    double[] next = new double[0];
    int count;

    /** The mass that {@link #read} found not to have crossed yet. {@link #stepsLeft} is its other result. */
    double massBefore;

    double stepsLeft;

    /** How far steps are followed: {@link #FINE} or {@link #COARSE}. */
    double deviations = FINE;

    private static int count(double mean, double deviations) {
        return (int) (mean + deviations * (Math.sqrt(mean) + 1) + 1);
    }

    /**
     * Starts an interval with no inflow. The weights are computed only if {@code weigh} is set, because only the vector
     * at the interval's end needs them.
     */
    void start(double mean, boolean weigh) {
        count = count(mean, deviations);
        Arrays.fill(flow, 0, count, 0);
        if (weigh) {
            double weight = Math.exp(-mean);
            double rest = 1;
            for (int k = 0; k < count - 1; k++) {
                weights[k] = weight;
                rest -= weight;
                weight *= mean * RECIPROCALS[k + 1];
            }
            weights[count - 1] = rest > 0 ? rest : 0;
        }
    }

    /**
     * Reads, part of the way through the interval, the mass that has not yet crossed a gate, and that mass times the
     * mean number of steps that it still needs. In each step the mass falls by the flow, and the steps left fall by the
     * mass.
     */
    void read(double mean, double massAtStart, double stepsLeftAtStart) {
        int last = Math.min(count, count(mean, deviations)) - 1;
        double weight = Math.exp(-mean);
        double rest = 1;
        double mass = massAtStart;
        double left = stepsLeftAtStart;
        double massSum = 0;
        double leftSum = 0;
        for (int k = 0; k < last; k++) {
            massSum += weight * mass;
            leftSum += weight * left;
            left -= mass;
            mass -= flow[k];
            rest -= weight;
            weight *= mean * RECIPROCALS[k + 1];
        }
        massBefore = massSum + rest * mass;
        stepsLeft = leftSum + rest * left;
    }

    void reserve(int phases) {
        if (current.length < phases) {
            current = new double[phases];
            next = new double[phases];
        }
    }
}

package dev.punctual.risk.sweep;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;

/** The phases of one distribution, as a block of the sweep's probability vector. */
public sealed interface Phases permits ErlangPhases, MatrixPhases {
    static Phases of(PhaseType distribution) {
        return distribution instanceof HyperErlang mixture
                ? new ErlangPhases(mixture)
                : new MatrixPhases(distribution.toGeneral());
    }

    int count();

    double maxRate();

    /** The mean time from entering to leaving. */
    double mean();

    /** Puts this much probability into the job's first phases, whose part of the vector must be empty. Returns the part for which the job takes no time. */
    double enter(double mass, double[] vector, int offset);

    /** The sum over phases of mass times the mean time left. */
    double timeLeft(double[] vector, int offset);

    /**
     * Takes the block through all steps of an interval. {@code steps.flow} holds the block's inflow before the call,
     * and its outflow afterwards.
     *
     * @param perStep what turns a rate into the probability of moving in one step
     * @param keep whether the block's vector at the interval's end is needed
     */
    void advance(UniformizedSteps steps, double perStep, boolean keep, double[] vector, int offset);
}

package dev.punctual.distribution;

/** A constant shift plus the time that a Markov chain takes to leave its phases. */
public sealed interface PhaseType extends Distribution permits HyperErlang {
    /** The most phases that one duration of a problem may have. */
    int MAX_PHASES = 200;

    double shiftMinutes();

    int phases();

    double mean();

    double variance();

    @Override
    default PhaseType toPhaseType() {
        return this;
    }
}

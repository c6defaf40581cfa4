package dev.punctual.distribution;

/** A random duration in minutes, in the form in which it was stated. */
public sealed interface Distribution permits PhaseType, Fixed, Moments {
    /** The longest mean, shift or deviation that a duration may have: a year. */
    double MAX_MINUTES = 527_040;

    /** The law that planning uses. */
    PhaseType toPhaseType();
}

package dev.punctual.distribution;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/** A random duration in minutes, in the form in which it was stated or learned. */
@PublicApi
public sealed interface Distribution
        permits PhaseType, Fixed, Moments, Gamma, Lognormal, Weibull, Burr, ThreePoint, Fitted {
    /** The largest mean, shift or standard deviation that a duration may have: a year of 366 days. */
    double MAX_MINUTES = 527_040;

    /** Converts this duration to the phase-type distribution that planning uses. */
    PhaseType toPhaseType();

    /**
     * Adds a fault to the checks if a phase-type distribution is too large for a problem. The named families, such as
     * {@link Gamma}, check their own parameters.
     */
    @Internal
    static void check(Checks checks, String path, @Nullable Distribution duration) {
        if (duration instanceof PhaseType distribution && distribution.phases() > PhaseType.MAX_PHASES) {
            checks.fail(path, "has " + distribution.phases() + " phases; the limit is " + PhaseType.MAX_PHASES);
        } else if (duration instanceof PhaseType distribution
                && !(Math.abs(distribution.shiftMinutes()) + distribution.unshiftedMoment(1) <= MAX_MINUTES
                        && distribution.sd() <= MAX_MINUTES)) {
            checks.fail(path, "must have a shift, mean and deviation of at most a year");
        }
    }
}

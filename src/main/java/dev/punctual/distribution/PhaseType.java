package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A shifted phase-type law: a constant plus the time that a Markov chain takes to leave its phases. Laws are immutable,
 * and an operation on two of them takes them as independent.
 */
@PublicApi
public sealed interface PhaseType extends Distribution permits HyperErlang, GeneralPhaseType {
    /** The most phases that one duration of a problem may have. */
    int MAX_PHASES = 200;

    /** The most phases that any law may have, such as the sum of a route's durations. */
    int MAX_ALGEBRA_PHASES = 6000;

    /** The least and most that a phase's rate per minute may be. */
    double MIN_RATE = 1e-9;

    double MAX_RATE = 1e12;

    /** The least value. */
    double shiftMinutes();

    int phases();

    /** The probability of being exactly the shift. */
    double atom();

    /** E[(X - shift)^order]. */
    double unshiftedMoment(int order);

    /** P(X > minutes), which stays accurate where it is tiny. */
    double survival(double minutes);

    /** The density of all but the atom. */
    double density(double minutes);

    /** E(X - minutes)+. */
    double excess(double minutes);

    /** {@link #excess} at the shift and at so many even steps after it, in one pass. */
    double[] excessTable(double step, int count);

    double sample(RandomGenerator random);

    PhaseType plus(double minutes);

    /** The factor must be above 0. */
    PhaseType times(double factor);

    GeneralPhaseType toGeneral();

    @Override
    default PhaseType toPhaseType() {
        return this;
    }

    default double mean() {
        return shiftMinutes() + unshiftedMoment(1);
    }

    default double variance() {
        double mean = unshiftedMoment(1);
        return Math.max(0, unshiftedMoment(2) - mean * mean);
    }

    default double sd() {
        return Math.sqrt(variance());
    }

    /** E[X^order]. */
    default double moment(int order) {
        return Functionals.moment(this, order);
    }

    /** E[X^order | X <= minutes]. */
    default double momentBelow(int order, double minutes) {
        return Functionals.momentBelow(this, order, minutes);
    }

    /** E[X^order | X > minutes]. */
    default double momentAbove(int order, double minutes) {
        return givenAbove(minutes).moment(order);
    }

    /** P(X <= minutes). */
    default double cdf(double minutes) {
        return 1 - survival(minutes);
    }

    /** The least value whose {@link #cdf} is at least the probability, which must be below 1. */
    default double quantile(double probability) {
        return Functionals.quantile(this, probability);
    }

    default PhaseType plus(PhaseType other) {
        if (phases() == 0 || other.phases() == 0) {
            return phases() == 0 ? other.plus(shiftMinutes()) : plus(other.shiftMinutes());
        }
        return toGeneral().followedBy(other.toGeneral());
    }

    /** The law of max(X, minutes). */
    default PhaseType max(double minutes) {
        return minutes <= shiftMinutes() ? this : toGeneral().from(minutes, false);
    }

    /**
     * The law of X given that X > minutes. For a job that has run so long, {@code givenAbove(t).plus(-t)} is what is left.
     *
     * @throws InvalidInputException if X is never above that
     */
    default PhaseType givenAbove(double minutes) {
        return minutes < shiftMinutes() ? this : toGeneral().from(minutes, true);
    }

    /**
     * One of the laws, chosen with the given probabilities. It is exact when their shifts are equal. Otherwise no shifted
     * phase-type law is, and a later shift becomes a delay of 64 phases: the mean is kept, and that law's variance grows
     * by the square of an eighth of the delay.
     */
    static PhaseType mixture(List<Double> probabilities, List<? extends PhaseType> distributions) {
        return Mixtures.of(probabilities, distributions);
    }
}

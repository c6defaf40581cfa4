package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A shifted phase-type distribution: a constant plus the time that a Markov chain takes to leave its phases. Every
 * duration is converted to this form for planning, because sums, and maxima with a constant, stay in it.
 *
 * <p>Distributions are immutable. An operation on two of them treats them as independent.
 */
@PublicApi
public sealed interface PhaseType extends Distribution permits HyperErlang, GeneralPhaseType {
    /** The most phases that one duration of a problem may have. */
    int MAX_PHASES = 200;

    /** The most phases that any distribution may have, such as the sum of a route's durations. */
    int MAX_ALGEBRA_PHASES = 6000;

    /** The lowest rate per minute that a phase may have; {@link #MAX_RATE} is the highest. */
    double MIN_RATE = 1e-9;

    double MAX_RATE = 1e12;

    /** The constant part, which is the least value that the duration can take. */
    double shiftMinutes();

    int phases();

    /** The probability of being exactly the shift. */
    double atom();

    /** E[(X - shift)^order]. */
    double unshiftedMoment(int order);

    /** P(X > minutes), which stays accurate where it is tiny. */
    double survival(double minutes);

    /** The probability density, leaving out the atom at the shift. */
    double density(double minutes);

    /** The expected time by which the duration exceeds these minutes: E[max(X - minutes, 0)]. */
    double excess(double minutes);

    /** Computes {@link #excess} in one pass at {@code count} points, which start at the shift and are a step apart. */
    double[] excessTable(double step, int count);

    double sample(RandomGenerator random);

    PhaseType plus(double minutes);

    /** Multiplies the duration by a factor, which must be above 0. */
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

    /** The distribution of max(X, minutes). */
    default PhaseType max(double minutes) {
        return minutes <= shiftMinutes() ? this : toGeneral().from(minutes, false);
    }

    /**
     * The distribution of X given that X > minutes. For a job that has run for t minutes,
     * {@code givenAbove(t).plus(-t)} is the time that remains.
     *
     * @throws InvalidInputException if X is never above that
     */
    default PhaseType givenAbove(double minutes) {
        return minutes < shiftMinutes() ? this : toGeneral().from(minutes, true);
    }

    /**
     * Returns the mixture that picks one of the distributions with the given probabilities.
     *
     * <p>The result is exact when their shifts are equal. Otherwise no shifted phase-type distribution is exact, and
     * the extra part of a larger shift becomes an Erlang delay of 64 phases. That keeps the mean, and adds the square
     * of an eighth of the delay to that component's variance.
     */
    static PhaseType mixture(List<Double> probabilities, List<? extends PhaseType> distributions) {
        return Mixtures.of(probabilities, distributions);
    }
}

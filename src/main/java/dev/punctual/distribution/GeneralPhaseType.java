package dev.punctual.distribution;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A shift plus any phase-type distribution, with initial vector alpha and generator T. The chain may have cycles. If
 * alpha adds up to less than 1, the rest is the probability of being exactly the shift.
 */
@PublicApi
public final class GeneralPhaseType implements PhaseType {
    /** The largest shift. It is far above {@link #MAX_MINUTES}, because a shift can also be a time on a timeline. */
    static final double MAX_SHIFT = 1e12;

    /** The initial vector for a chain that no other chain follows. */
    private static final double[] NOWHERE = {};

    private final double shiftMinutes;
    private final double[] initial;
    private final RateMatrix chain;
    /** The generator's diagonal as the user stated it, so that writing the distribution gives the same numbers back. */
    private final double @Nullable [] statedDiagonal;

    /** Creates a distribution from an initial vector and a generator whose rates are per minute. */
    public GeneralPhaseType(double shiftMinutes, double[] initial, double[][] generator) {
        this(
                shiftMinutes,
                initial.clone(),
                GeneratorCheck.read(initial, generator),
                IntStream.range(0, initial.length)
                        .mapToDouble(phase -> generator[phase][phase])
                        .toArray());
    }

    GeneralPhaseType(double shiftMinutes, double[] initial, RateMatrix chain) {
        this(shiftMinutes, initial, chain, null);
    }

    private GeneralPhaseType(
            double shiftMinutes, double[] initial, RateMatrix chain, double @Nullable [] statedDiagonal) {
        new Checks()
                .between("shiftMinutes", shiftMinutes, -MAX_SHIFT, MAX_SHIFT)
                .throwIfAny();
        this.shiftMinutes = shiftMinutes;
        this.initial = initial;
        this.chain = chain;
        this.statedDiagonal = statedDiagonal;
    }

    /** Returns a copy of the initial vector alpha. */
    public double[] initial() {
        return initial.clone();
    }

    /** Returns a copy of the generator T. */
    public double[][] generator() {
        double[][] generator = chain.toDense();
        for (int phase = 0; statedDiagonal != null && phase < statedDiagonal.length; phase++) {
            generator[phase][phase] = statedDiagonal[phase];
        }
        return generator;
    }

    /** For each phase, the mean time from being in it to finishing. */
    public double[] meanTimesLeft() {
        return chain.accumulate(ones());
    }

    @Override
    public double shiftMinutes() {
        return shiftMinutes;
    }

    @Override
    public int phases() {
        return initial.length;
    }

    @Override
    public double atom() {
        double atom = 1 - dot(initial, ones());
        return atom < 1e-14 ? 0 : atom;
    }

    /** Computes the moment of order k as k! alpha (-T)^-k 1. */
    @Override
    public double unshiftedMoment(int order) {
        Functionals.checkOrder(order);
        double[] column = ones();
        double factorial = 1;
        for (int k = 1; k <= order; k++) {
            column = chain.accumulate(column);
            factorial *= k;
        }
        return order == 0 ? 1 : factorial * dot(initial, column);
    }

    @Override
    public double survival(double minutes) {
        return minutes < shiftMinutes ? 1 : Math.min(1, dot(phasesAt(minutes), ones()));
    }

    @Override
    public double density(double minutes) {
        return minutes < shiftMinutes ? 0 : dot(phasesAt(minutes), chain.exits());
    }

    @Override
    public double excess(double minutes) {
        return minutes < shiftMinutes ? mean() - minutes : dot(phasesAt(minutes), meanTimesLeft());
    }

    private double[] phasesAt(double minutes) {
        return Transient.advance(chain, initial, minutes - shiftMinutes, false);
    }

    @Override
    public double[] excessTable(double step, int count) {
        double[][] oneStep = Transient.matrix(chain, step);
        double[] timesLeft = meanTimesLeft();
        double[] vector = initial;
        double[] table = new double[count];
        for (int k = 0; k < count; k++) {
            table[k] = dot(vector, timesLeft);
            double[] next = new double[vector.length];
            for (int from = 0; from < vector.length; from++) {
                double mass = vector[from];
                double[] row = oneStep[from];
                // Drained phases are skipped before they turn into slow subnormal numbers.
                for (int to = 0; mass > 1e-200 && to < next.length; to++) {
                    next[to] += mass * row[to];
                }
            }
            vector = next;
        }
        return table;
    }

    @Override
    public double sample(RandomGenerator random) {
        double mark = random.nextDouble();
        for (int phase = 0; phase < initial.length; phase++) {
            mark -= initial[phase];
            if (mark < 0) {
                return shiftMinutes + chain.walk(phase, random);
            }
        }
        return shiftMinutes;
    }

    @Override
    public GeneralPhaseType plus(double minutes) {
        return new GeneralPhaseType(shiftMinutes + minutes, initial, chain, statedDiagonal);
    }

    @Override
    public GeneralPhaseType times(double factor) {
        new Checks().positive("factor", factor, Double.MAX_VALUE).throwIfAny();
        return new GeneralPhaseType(
                shiftMinutes * factor,
                initial,
                new RateMatrix.Builder().append(chain, 1 / factor, NOWHERE).build());
    }

    @Override
    public GeneralPhaseType toGeneral() {
        return this;
    }

    /**
     * Returns the sum of the two durations. Probability that leaves this chain, or never enters it, starts the other.
     */
    GeneralPhaseType followedBy(GeneralPhaseType other) {
        double atom = atom();
        double[] both = DoubleStream.concat(
                        Arrays.stream(initial), Arrays.stream(other.initial).map(mass -> atom * mass))
                .toArray();
        RateMatrix joined = new RateMatrix.Builder()
                .append(chain, 1, other.initial)
                .append(other.chain, 1, NOWHERE)
                .build();
        return new GeneralPhaseType(shiftMinutes + other.shiftMinutes, both, joined);
    }

    /**
     * Returns the distribution from a time on. If {@code given} is set, it is conditioned on exceeding that time.
     * Otherwise the probability of having finished by then becomes an atom at that time.
     */
    GeneralPhaseType from(double minutes, boolean given) {
        double[] running = Transient.advance(chain, initial, minutes - shiftMinutes, given);
        if (given && !(dot(running, ones()) > 0)) {
            throw new InvalidInputException("minutes", "the distribution is never above " + minutes);
        }
        return new GeneralPhaseType(minutes, running, chain, statedDiagonal);
    }

    /** The mixture of distributions that share a shift. */
    static GeneralPhaseType sideBySide(List<Double> probabilities, List<GeneralPhaseType> distributions) {
        RateMatrix.Builder rates = new RateMatrix.Builder();
        distributions.forEach(distribution -> rates.append(distribution.chain, 1, NOWHERE));
        double[] initial = IntStream.range(0, distributions.size())
                .boxed()
                .flatMapToDouble(
                        i -> Arrays.stream(distributions.get(i).initial).map(mass -> probabilities.get(i) * mass))
                .toArray();
        return new GeneralPhaseType(distributions.get(0).shiftMinutes, initial, rates.build());
    }

    private double[] ones() {
        double[] ones = new double[initial.length];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static double dot(double[] row, double[] column) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * column[i];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof GeneralPhaseType distribution
                        && Double.compare(shiftMinutes, distribution.shiftMinutes) == 0
                        && Arrays.equals(initial, distribution.initial)
                        && Arrays.deepEquals(generator(), distribution.generator()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(shiftMinutes, Arrays.hashCode(initial), Math.round(1e6 * Math.log(chain.maxRate())));
    }

    @Override
    public String toString() {
        return "GeneralPhaseType[shiftMinutes=" + shiftMinutes + ", phases=" + phases() + ", mean=" + mean() + "]";
    }
}

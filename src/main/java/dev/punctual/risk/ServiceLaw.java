package dev.punctual.risk;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.distribution.ThreePoint;
import org.jspecify.annotations.Nullable;

/** A phase-type law in the flat form that evaluators work on. It is immutable and shared between threads. */
public final class ServiceLaw {
    /**
     * The highest rate per minute that the sweep follows, since its steps number rate times time. A quicker law is
     * swept as a slower one with the same mean.
     */
    static final double MAX_RATE = 2;

    /** How many deviations above the mean a tail is compared. */
    private static final double TAIL_LEVEL = 8;

    private static final double WORST_QUANTILE = 0.95;

    public static final ServiceLaw ZERO = new ServiceLaw(HyperErlang.constant(0));
    static final ServiceLaw ONE = new ServiceLaw(HyperErlang.constant(1));

    final PhaseType law;
    final double mean;
    final double variance;
    /** The third central moment, as far as the upper tail bears it out. */
    final double third;

    /** The constant part and the phases that the sweep uses; none for a constant. */
    final double shift;

    final @Nullable Phases phases;
    /** Whether those are the law's own. */
    final boolean sweptExactly;

    /** What a robust plan takes the job to need, and the most that it may overrun that. */
    final double estimate;

    final double deviation;

    private ServiceLaw(PhaseType law) {
        this(law, MAX_RATE, law.mean(), law.mean());
    }

    private ServiceLaw(PhaseType law, double maxRate, double estimate, double worst) {
        this.estimate = estimate;
        deviation = Math.max(0, worst - estimate);
        this.law = law;
        mean = law.mean();
        variance = Math.max(0, law.variance());
        third = variance == 0 ? 0 : tailSkewness(law) * variance * Math.sqrt(variance);
        Phases own = variance == 0 ? null : Phases.of(law);
        sweptExactly = own == null || own.maxRate() <= maxRate;
        if (sweptExactly) {
            shift = own == null ? mean : law.shiftMinutes();
            phases = own;
        } else {
            HyperErlang slower = slowed(law, maxRate);
            shift = slower.shiftMinutes();
            phases = slower.phases() == 0 ? null : Phases.of(slower);
        }
    }

    /** For a duration in minutes. */
    public static ServiceLaw of(PhaseType law) {
        return new ServiceLaw(law);
    }

    /** For a drive as a multiple of its mean, whose rates per minute are only known once the leg is. */
    public static ServiceLaw ofSpread(PhaseType law) {
        return new ServiceLaw(law, Double.POSITIVE_INFINITY, 1, 1);
    }

    /** For a robust plan. A three-point estimate states its own worst case, and any other law has a quantile for it. */
    public static ServiceLaw withWorstCase(Distribution duration) {
        PhaseType law = duration.toPhaseType();
        return duration instanceof ThreePoint stated
                ? new ServiceLaw(law, MAX_RATE, stated.likelyMinutes(), stated.maxMinutes())
                : new ServiceLaw(
                        law,
                        MAX_RATE,
                        Math.max(0, law.mean()),
                        law.variance() > 0 ? law.quantile(WORST_QUANTILE) : law.mean());
    }

    /**
     * The law's skewness, or less if a gamma law with it would have the heavier far tail. That is so for two humps, and
     * a screen that overrates their risk would rule out the very jobs that are safest.
     */
    private static double tailSkewness(PhaseType law) {
        double mean = law.unshiftedMoment(1);
        double sd = law.sd();
        double high = (law.unshiftedMoment(3) - 3 * mean * sd * sd - mean * mean * mean) / (sd * sd * sd);
        double tail = law.excess(law.mean() + TAIL_LEVEL * sd) / sd;
        if (GammaTails.read(GammaTails.MEAN, high, TAIL_LEVEL) <= 1.1 * tail) {
            return high;
        }
        double low = 0;
        for (int i = 0; i < 10; i++) {
            double middle = (low + high) / 2;
            if (GammaTails.read(GammaTails.MEAN, middle, TAIL_LEVEL) > tail) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /**
     * A wide mixture keeps its humps, each with fewer phases. Anything else becomes a shifted Erlang law with the same
     * variance, or a constant when its deviation is below 1 / maxRate.
     */
    private static HyperErlang slowed(PhaseType law, double maxRate) {
        int phases = (int) Math.min(16, law.variance() * maxRate * maxRate);
        if (phases == 16
                && law instanceof HyperErlang mixture
                && mixture.branches().size() > 1) {
            return new HyperErlang(
                    law.shiftMinutes(),
                    mixture.branches().stream()
                            .map(branch -> slowed(branch, maxRate))
                            .toList());
        }
        if (phases == 0) {
            return HyperErlang.constant(law.mean());
        }
        int skewed = (int) Math.max(1, Math.min(phases, Math.pow(law.mean() - law.shiftMinutes(), 2) / law.variance()));
        double rate = Math.sqrt(skewed / law.variance());
        return HyperErlang.erlang(law.mean() - skewed / rate, skewed, rate);
    }

    private static HyperErlang.Branch slowed(HyperErlang.Branch branch, double maxRate) {
        if (branch.phases() == 0 || branch.ratePerMinute() <= maxRate) {
            return branch;
        }
        double mean = branch.phases() / branch.ratePerMinute();
        int phases = (int) (mean * maxRate);
        return new HyperErlang.Branch(branch.probability(), phases, phases / mean);
    }

    /** For a spread: whether a drive this long is slow enough to be followed through its phases, not taken as its mean. */
    boolean isSweptOver(double drive) {
        return phases != null && phases.maxRate() <= MAX_RATE * drive;
    }

    public double mean() {
        return mean;
    }

    public double variance() {
        return variance;
    }

    public double third() {
        return third;
    }
}

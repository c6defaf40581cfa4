package dev.punctual.risk;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.risk.moments.GammaTails;
import dev.punctual.risk.sweep.Phases;
import org.jspecify.annotations.Nullable;

/** A phase-type law in the flat form that evaluators work on. It is immutable and shared between threads. */
public final class ServiceDistribution {
    /**
     * The highest rate per minute that the sweep follows, since its steps number rate times time. A quicker law is
     * swept as a slower one with the same mean.
     */
    static final double MAX_RATE = 2;

    /** How many deviations above the mean a tail is compared. */
    private static final double TAIL_LEVEL = 8;

    private static final double WORST_QUANTILE = 0.95;

    public static final ServiceDistribution ZERO = new ServiceDistribution(HyperErlang.constant(0));
    static final ServiceDistribution ONE = new ServiceDistribution(HyperErlang.constant(1));

    public final PhaseType distribution;
    public final double mean;
    public final double variance;
    /** The third central moment, as far as the upper tail bears it out. */
    public final double third;

    /** The constant part and the phases that the sweep uses; none for a constant. */
    public final double shift;

    public final @Nullable Phases phases;
    /** Whether those are the law's own. */
    public final boolean sweptExactly;

    /** What a robust plan takes the job to need, and the most that it may overrun that. */
    public final double estimate;

    public final double deviation;

    private ServiceDistribution(PhaseType distribution) {
        this(distribution, MAX_RATE, distribution.mean(), distribution.mean());
    }

    private ServiceDistribution(PhaseType distribution, double maxRate, double estimate, double worst) {
        this.estimate = estimate;
        deviation = Math.max(0, worst - estimate);
        this.distribution = distribution;
        mean = distribution.mean();
        variance = Math.max(0, distribution.variance());
        third = variance == 0 ? 0 : tailSkewness(distribution) * variance * Math.sqrt(variance);
        Phases own = variance == 0 ? null : Phases.of(distribution);
        sweptExactly = own == null || own.maxRate() <= maxRate;
        if (sweptExactly) {
            shift = own == null ? mean : distribution.shiftMinutes();
            phases = own;
        } else {
            HyperErlang slower = slowed(distribution, maxRate);
            shift = slower.shiftMinutes();
            phases = slower.phases() == 0 ? null : Phases.of(slower);
        }
    }

    /** For a duration in minutes. */
    public static ServiceDistribution of(PhaseType distribution) {
        return new ServiceDistribution(distribution);
    }

    /** For a drive as a multiple of its mean, whose rates per minute are only known once the leg is. */
    public static ServiceDistribution ofSpread(PhaseType distribution) {
        return new ServiceDistribution(distribution, Double.POSITIVE_INFINITY, 1, 1);
    }

    /** For a robust plan. A three-point estimate states its own worst case, and any other law has a quantile for it. */
    public static ServiceDistribution withWorstCase(Distribution duration) {
        PhaseType distribution = duration.toPhaseType();
        return duration instanceof ThreePoint stated
                ? new ServiceDistribution(distribution, MAX_RATE, stated.likelyMinutes(), stated.maxMinutes())
                : new ServiceDistribution(
                        distribution,
                        MAX_RATE,
                        Math.max(0, distribution.mean()),
                        distribution.variance() > 0 ? distribution.quantile(WORST_QUANTILE) : distribution.mean());
    }

    /**
     * The law's skewness, or less if a gamma law with it would have the heavier far tail. That is so for two humps, and
     * a screen that overrates their risk would rule out the very jobs that are safest.
     */
    private static double tailSkewness(PhaseType distribution) {
        double mean = distribution.unshiftedMoment(1);
        double sd = distribution.sd();
        double high = (distribution.unshiftedMoment(3) - 3 * mean * sd * sd - mean * mean * mean) / (sd * sd * sd);
        double tail = distribution.excess(distribution.mean() + TAIL_LEVEL * sd) / sd;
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
    private static HyperErlang slowed(PhaseType distribution, double maxRate) {
        int phases = (int) Math.min(16, distribution.variance() * maxRate * maxRate);
        if (phases == 16
                && distribution instanceof HyperErlang mixture
                && mixture.branches().size() > 1) {
            return new HyperErlang(
                    distribution.shiftMinutes(),
                    mixture.branches().stream()
                            .map(branch -> slowed(branch, maxRate))
                            .toList());
        }
        if (phases == 0) {
            return HyperErlang.constant(distribution.mean());
        }
        int skewed = (int) Math.max(
                1,
                Math.min(
                        phases,
                        Math.pow(distribution.mean() - distribution.shiftMinutes(), 2) / distribution.variance()));
        double rate = Math.sqrt(skewed / distribution.variance());
        return HyperErlang.erlang(distribution.mean() - skewed / rate, skewed, rate);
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
    public boolean isSweptOver(double drive) {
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

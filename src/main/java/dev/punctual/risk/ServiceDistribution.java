package dev.punctual.risk;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.risk.coarse.CoarseKernel;
import dev.punctual.risk.sweep.Phases;
import org.jspecify.annotations.Nullable;

/**
 * A job's duration, or a drive's random factor, prepared for the evaluators: a phase-type distribution with its moments
 * and phases computed in advance. It is immutable and shared between threads.
 */
public final class ServiceDistribution {
    /**
     * The highest rate per minute that the sweep follows, because its number of steps is rate times time. A
     * distribution with faster phases is replaced, for the sweep, by a slower one with the same mean.
     */
    static final double MAX_RATE = 2;

    private static final double WORST_QUANTILE = 0.95;

    public static final ServiceDistribution ZERO = new ServiceDistribution(HyperErlang.constant(0));

    /** The random factor of a drive that does not vary. */
    public static final ServiceDistribution ONE = new ServiceDistribution(HyperErlang.constant(1));

    public final PhaseType distribution;
    public final double mean;
    public final double variance;
    /** The third central moment. */
    public final double third;

    /** The constant part of the distribution that the sweep uses. Its {@link #phases} are null if it is a constant. */
    public final double shift;

    public final @Nullable Phases phases;
    /** Whether the sweep uses the distribution itself, and not a slower stand-in. */
    public final boolean sweptExactly;

    /** The minutes that a robust plan expects the job to take. The job may overrun this by up to {@link #deviation}. */
    public final double estimate;

    public final double deviation;

    /** The kernels by step, each made when first asked for. Threads may race, but only to store equal values. */
    private final @Nullable CoarseKernel[] coarseKernels = new CoarseKernel[CoarseKernel.STEPS];

    private ServiceDistribution(PhaseType distribution) {
        this(distribution, MAX_RATE, distribution.mean(), distribution.mean());
    }

    private ServiceDistribution(PhaseType distribution, double maxRate, double estimate, double worst) {
        this.estimate = estimate;
        deviation = Math.max(0, worst - estimate);
        this.distribution = distribution;
        mean = distribution.mean();
        variance = Math.max(0, distribution.variance());
        third = variance == 0 ? 0 : thirdCentralMoment(distribution);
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

    /** Prepares a duration in minutes. */
    public static ServiceDistribution of(PhaseType distribution) {
        return new ServiceDistribution(distribution);
    }

    /**
     * Prepares the random factor on a drive's mean time. Its rates are not capped here, because they become rates per
     * minute only once the leg is known.
     */
    public static ServiceDistribution ofSpread(PhaseType distribution) {
        return new ServiceDistribution(distribution, Double.POSITIVE_INFINITY, 1, 1);
    }

    /**
     * Prepares a duration for a robust plan. A three-point estimate states its own worst case; for any other
     * distribution the worst case is the 95th percentile.
     */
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

    private static double thirdCentralMoment(PhaseType distribution) {
        double mean = distribution.unshiftedMoment(1);
        return distribution.unshiftedMoment(3) - 3 * mean * distribution.variance() - mean * mean * mean;
    }

    /**
     * Returns a stand-in whose rates are at most {@code maxRate}. A wide mixture keeps its humps, each with fewer
     * phases. Anything else becomes a shifted Erlang distribution with the same variance, or a constant if its standard
     * deviation is below 1 / maxRate.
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

    /**
     * For a drive's random factor: whether a drive of these minutes makes the phases slow enough for the sweep to
     * follow. Otherwise the drive is taken at its mean.
     */
    public boolean isSweptOver(double drive) {
        return phases != null && phases.maxRate() <= MAX_RATE * drive;
    }

    /** The phases times their highest rate per minute, to which the sweep's time is roughly proportional. */
    public double sweepEffort() {
        return phases == null ? 0 : phases.count() * phases.maxRate();
    }

    /** The distribution on the coarse lattice with this step number. */
    public CoarseKernel coarseKernel(int step) {
        CoarseKernel kernel = coarseKernels[step];
        if (kernel == null) {
            kernel = new CoarseKernel(distribution, step);
            coarseKernels[step] = kernel;
        }
        return kernel;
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

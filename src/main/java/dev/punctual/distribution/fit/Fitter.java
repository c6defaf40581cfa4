package dev.punctual.distribution.fit;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Fits a distribution to a sample. It tries Erlang mixtures with several shifts and numbers of branches, and chooses
 * among them by penalised likelihood.
 */
final class Fitter {
    /** Fewer records than this show a mean and a standard deviation, but no shape. */
    private static final int LEAST_FOR_SHAPE = 10;

    private static final int MOST_BRANCHES = 5;

    /** A mixture may have one branch for every this many records. */
    private static final int RECORDS_PER_BRANCH = 7;

    /** Phases cost planning time, so each must gain this much log-likelihood per record. */
    private static final double PHASE_PRICE = 3e-4;

    /**
     * Scores this close count as a tie. The candidate whose distribution function is closest to the records' then wins,
     * because lateness is computed from that function.
     */
    private static final double TIE = 1;

    /** The shifts to try, in standard deviations below the shortest record. */
    private static final double[] SHIFT_DEPTHS = {0, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3.5};

    /**
     * Up to this share of the records may be stray short ones, which count as being at the shift and do not hold it
     * down.
     */
    private static final double STRAY_SHARE = 0.02;

    /** When records are rounded to this many minutes or more, a zero may well be a short job that was rounded down. */
    private static final double COARSE_STEP = 5;

    private final Sample sample;
    private final int maxPhases;
    private final List<Bin> bins;

    private Fitter(Sample sample, int maxPhases) {
        this.sample = sample;
        this.maxPhases = maxPhases;
        bins = Bin.of(sample);
    }

    static Fit fit(Sample sample, FitOptions options) {
        if (sample.isConstant()) {
            return sample.describe(HyperErlang.constant(sample.quantile(0.5)), Fit.Method.CONSTANT);
        }
        if (options.method() == Fit.Method.MOMENTS || sample.size() < LEAST_FOR_SHAPE) {
            // The next job differs from the sample's mean both by its own variation and by the error of that mean.
            double sd = Math.min(20 * sample.mean, sample.sd * Math.sqrt(1 + 1.0 / sample.size()));
            Moments moments = new Moments(sample.mean, Math.min(Distribution.MAX_MINUTES, sd));
            return sample.describe((HyperErlang) moments.toPhaseType(), Fit.Method.MOMENTS);
        }
        return sample.describe(new Fitter(sample, options.maxPhases()).best(), Fit.Method.EM);
    }

    private HyperErlang best() {
        List<Candidate> candidates = new ArrayList<>();
        shifts().forEach(shift -> candidates.addAll(candidatesAt(shift, true)));
        if (bins.get(0).zeros() && sample.step >= COARSE_STEP) {
            candidates.addAll(candidatesAt(0, false));
        }
        double best = candidates.stream().mapToDouble(Candidate::score).max().orElseThrow();
        return candidates.stream()
                .filter(candidate -> candidate.score() >= best - TIE)
                .map(Candidate::distribution)
                .min(Comparator.comparingDouble(this::gap))
                .orElseThrow();
    }

    private double gap(HyperErlang distribution) {
        double gap = 0;
        double below = 0;
        for (Bin bin : bins) {
            below += bin.count();
            gap = Math.max(gap, Math.abs(distribution.cdf(bin.high()) - below / sample.size()));
        }
        return gap;
    }

    private DoubleStream shifts() {
        double[] values = sample.values;
        // The next job may be shorter than any so far, so the shift stays below the shortest record. The margin is
        // wider when records are few and the shortest ones lie far apart.
        double root = Math.sqrt(values.length);
        double highest = values[0] - Math.min(2, 8 / root) * (values[(int) root] - values[0]);
        double body = sample.quantile(STRAY_SHARE);
        double bodySpread = (sample.quantile(0.84) - sample.quantile(0.16)) / 2;
        DoubleStream belowAll = Arrays.stream(SHIFT_DEPTHS).map(depth -> highest - depth * sample.sd);
        DoubleStream aboveStrays = DoubleStream.of(0.25, 0.75, 1.5, 2.5)
                .map(depth -> body - depth * bodySpread)
                .filter(shift -> shift > values[0]);
        return Stream.of(DoubleStream.of(0), belowAll, aboveStrays)
                .flatMapToDouble(shifts -> shifts)
                .map(shift -> Math.max(0, shift))
                .distinct();
    }

    /**
     * Fits mixtures with ever more branches at this shift, until two additions in a row have not improved the score.
     */
    private List<Candidate> candidatesAt(double shift, boolean zerosAreAtom) {
        Map<Boolean, List<Bin>> inAtom = bins.stream()
                .collect(Collectors.partitioningBy(bin -> bin.high() <= shift || (zerosAreAtom && bin.zeros())));
        List<Bin> atom = Objects.requireNonNull(inAtom.get(true));
        List<Bin> body = Objects.requireNonNull(inAtom.get(false));
        MixtureEm em = new MixtureEm(body, shift, maxPhases, PHASE_PRICE * sample.size(), 0.02 * sample.sd);
        List<Candidate> candidates = new ArrayList<>(List.of(candidate(shift, atom, body, em.fit(new double[] {1}))));
        double best = candidates.get(0).score();
        int most = Math.min(Math.min(MOST_BRANCHES, maxPhases), sample.size() / RECORDS_PER_BRANCH);
        for (int branches = 2, lastGain = 1; branches <= Math.min(most, lastGain + 2); branches++) {
            for (double[] bands : starts(branches)) {
                Candidate next = candidate(shift, atom, body, em.fit(bands));
                candidates.add(next);
                if (next.score() > best) {
                    best = next.score();
                    lastGain = branches;
                }
            }
        }
        return candidates;
    }

    /**
     * Two ways to share out the records at the start of a fit: even bands, which find humps, and bands that narrow
     * toward the top, which find a long tail.
     */
    private static List<double[]> starts(int branches) {
        double[] even = new double[branches];
        double[] narrowing = new double[branches];
        Arrays.setAll(even, band -> (band + 1.0) / branches);
        Arrays.setAll(narrowing, band -> 1 - Math.pow(1 - even[band], 2.5));
        return List.of(even, narrowing);
    }

    private Candidate candidate(double shift, List<Bin> atom, List<Bin> body, List<HyperErlang.Branch> fitted) {
        double atomShare = atom.stream().mapToDouble(Bin::count).sum() / sample.size();
        List<HyperErlang.Branch> branches = new ArrayList<>();
        if (atomShare > 0) {
            branches.add(new HyperErlang.Branch(atomShare, 0, 0));
        }
        fitted.stream()
                .sorted(Comparator.comparingDouble(branch -> branch.phases() / branch.ratePerMinute()))
                .forEach(branch -> branches.add(new HyperErlang.Branch(
                        (1 - atomShare) * branch.probability(), branch.phases(), branch.ratePerMinute())));
        HyperErlang distribution = new HyperErlang(shift, branches);

        double likelihood = 0;
        for (Bin bin : atom) {
            // The likelihood of a stray record assumes that strays are spread evenly below the shift.
            likelihood += bin.count() * Math.log(atomShare * (bin.zeros() ? 1 : (bin.high() - bin.low()) / shift));
        }
        for (Bin bin : body) {
            double mass = distribution.survival(Math.max(shift, bin.low())) - distribution.survival(bin.high());
            likelihood += bin.count() * Math.log(Math.max(1e-15, mass));
        }
        // Akaike's penalty with its correction for small samples. Phases have a price of their own.
        double parameters = 2 * fitted.size() - 1 + (shift > 0 ? 1 : 0) + (atomShare > 0 ? 1 : 0);
        double penalty = parameters * sample.size() / (sample.size() - parameters - 1)
                + PHASE_PRICE * sample.size() * distribution.phases();
        return new Candidate(distribution, likelihood - penalty);
    }

    /** A fitted mixture and its penalised log-likelihood. */
    private record Candidate(HyperErlang distribution, double score) {}
}

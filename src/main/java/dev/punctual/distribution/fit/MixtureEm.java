package dev.punctual.distribution.fit;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.PhaseType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Expectation maximisation for a mixture of Erlang distributions (Thummler, Buchholz and Telek, 2006), on binned
 * records. The paper tries every split of the phases among the branches; here the maximisation step finds the best
 * split directly.
 */
final class MixtureEm {
    /** A fit stops after this many rounds, or sooner when a round gains less than {@link #LEAST_GAIN_PER_RECORD}. */
    private static final int MOST_ROUNDS = 200;

    private static final double LEAST_GAIN_PER_RECORD = 2e-6;

    /**
     * Each branch's width is estimated as if it also held this many records of the whole sample, so that a few close
     * records cannot make a spike.
     */
    private static final double PRIOR_RECORDS = 2;

    /** Gauss's three-point rule on the unit interval. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] NODE_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    /**
     * The log-likelihood gained per record by going from k to k + 1 phases, before {@link Totals#spread} is subtracted.
     */
    private static final double[] PHASE_GAINS = IntStream.rangeClosed(0, PhaseType.MAX_PHASES)
            .mapToDouble(k -> (k + 1) * Math.log1p(1.0 / k) - 1)
            .toArray();

    private final int maxPhases;
    private final double phasePrice;
    private final double leastSd;
    private final double overallSpread;
    private final int[] counts;
    private final double records;

    // Each bin is integrated over a few points, which begin at firstPoint[bin]. A point has a time after the shift and
    // a width.
    private final int[] firstPoint;
    private final double[] times;
    private final double[] logTimes;
    private final double[] widths;

    /**
     * Prepares to fit these bins with one shift.
     *
     * @param phasePrice the log-likelihood that a phase must gain to be added
     * @param leastSd the least standard deviation of a branch, which keeps it from closing in on a single record
     */
    MixtureEm(List<Bin> bins, double shift, int maxPhases, double phasePrice, double leastSd) {
        this.maxPhases = maxPhases;
        this.phasePrice = phasePrice;
        this.leastSd = leastSd;
        counts = bins.stream().mapToInt(Bin::count).toArray();
        records = Arrays.stream(counts).sum();
        firstPoint = new int[bins.size() + 1];
        times = new double[NODES.length * bins.size()];
        widths = new double[times.length];
        int point = 0;
        for (int bin = 0; bin < bins.size(); bin++) {
            double low = Math.max(0, bins.get(bin).low() - shift);
            double width = bins.get(bin).high() - shift - low;
            boolean narrow = width < 0.05 * low;
            for (int node = 0; node < (narrow ? 1 : NODES.length); node++) {
                times[point] = low + width * (narrow ? 0.5 : NODES[node]);
                widths[point++] = width * (narrow ? 1 : NODE_WEIGHTS[node]);
            }
            firstPoint[bin + 1] = point;
        }
        logTimes = Arrays.stream(times).map(Math::log).toArray();
        overallSpread = banded(new double[] {1})[0].spread();
    }

    private Totals[] banded(double[] bands) {
        Totals[] totals = emptyTotals(bands.length);
        double before = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double after = before + counts[bin] / records;
            for (int branch = 0; branch < bands.length; branch++) {
                double share = Math.min(after, bands[branch]) - Math.max(before, branch == 0 ? 0 : bands[branch - 1]);
                int points = firstPoint[bin + 1] - firstPoint[bin];
                for (int point = firstPoint[bin]; share > 0 && point < firstPoint[bin + 1]; point++) {
                    totals[branch].add(share * records / points, times[point], logTimes[point]);
                }
            }
            before = after;
        }
        return totals;
    }

    /**
     * Fits one branch for each band. The bands are rising shares of the records, ending with 1, and each branch starts
     * with the records of its band.
     */
    List<HyperErlang.Branch> fit(double[] bands) {
        List<HyperErlang.Branch> branches = maximise(banded(bands));
        double previous = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Totals[] totals = emptyTotals(branches.size());
            double likelihood = expect(branches, totals);
            branches = maximise(totals);
            if (Math.abs(likelihood - previous) < LEAST_GAIN_PER_RECORD * records) {
                break;
            }
            previous = likelihood;
        }
        return branches;
    }

    private static Totals[] emptyTotals(int branches) {
        return Stream.generate(Totals::new).limit(branches).toArray(Totals[]::new);
    }

    /**
     * The expectation step: shares each bin's records among the branches and the bin's points, and returns the
     * log-likelihood.
     */
    private double expect(List<HyperErlang.Branch> branches, Totals[] totals) {
        int size = branches.size();
        double[] constants = new double[size];
        double[] powers = new double[size];
        double[] rates = new double[size];
        for (int b = 0; b < size; b++) {
            HyperErlang.Branch branch = branches.get(b);
            powers[b] = branch.phases() - 1;
            rates[b] = branch.ratePerMinute();
            constants[b] = Math.log(branch.probability())
                    + branch.phases() * Math.log(rates[b])
                    - org.hipparchus.special.Gamma.logGamma(branch.phases());
        }
        double[] masses = new double[NODES.length * size];
        double likelihood = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double mass = 0;
            for (int point = firstPoint[bin], at = 0; point < firstPoint[bin + 1]; point++) {
                for (int b = 0; b < size; b++, at++) {
                    double exponent = constants[b] + powers[b] * logTimes[point] - rates[b] * times[point];
                    masses[at] = widths[point] * Math.exp(Math.max(-600, exponent));
                    mass += masses[at];
                }
            }
            likelihood += counts[bin] * Math.log(mass);
            double scale = counts[bin] / mass;
            for (int point = firstPoint[bin], at = 0; point < firstPoint[bin + 1]; point++) {
                for (int b = 0; b < size; b++, at++) {
                    totals[b].add(scale * masses[at], times[point], logTimes[point]);
                }
            }
        }
        return likelihood;
    }

    /**
     * The maximisation step. The likelihood is concave in each branch's number of phases, so handing out the phases one
     * by one is optimal.
     */
    private List<HyperErlang.Branch> maximise(Totals[] all) {
        Totals[] totals =
                Arrays.stream(all).filter(total -> total.records > 1e-3).toArray(Totals[]::new);
        int[] phases = new int[totals.length];
        Arrays.fill(phases, 1);
        double[] spreads = Arrays.stream(totals).mapToDouble(Totals::spread).toArray();
        for (int used = totals.length; used < maxPhases; used++) {
            int best = -1;
            double bestGain = phasePrice;
            for (int b = 0; b < totals.length; b++) {
                double gain = totals[b].records * (PHASE_GAINS[phases[b]] - spreads[b])
                        + PRIOR_RECORDS * (PHASE_GAINS[phases[b]] - overallSpread);
                if (gain > bestGain && totals[b].mean() >= leastSd * Math.sqrt(phases[b] + 1)) {
                    best = b;
                    bestGain = gain;
                }
            }
            if (best < 0) {
                break;
            }
            phases[best]++;
        }
        double kept = Arrays.stream(totals).mapToDouble(total -> total.records).sum();
        return IntStream.range(0, totals.length)
                .mapToObj(b -> new HyperErlang.Branch(
                        Math.min(1, totals[b].records / kept),
                        phases[b],
                        phases[b] / Math.max(leastSd, totals[b].mean())))
                .toList();
    }

    /** The weighted sums over the records that the expectation step gives to one branch. */
    private static final class Totals {
        double records;
        double time;
        double logTime;

        void add(double weight, double at, double logAt) {
            records += weight;
            time += weight * at;
            logTime += weight * logAt;
        }

        double mean() {
            return time / records;
        }

        /** The log of the mean less the mean of the logs, which alone decides a gamma distribution's shape. */
        double spread() {
            return Math.log(mean()) - logTime / records;
        }
    }
}

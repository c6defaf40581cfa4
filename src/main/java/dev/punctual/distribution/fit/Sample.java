package dev.punctual.distribution.fit;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.input.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recorded durations in ascending order, without those that are too long to be believed. */
final class Sample {
    /** The steps, in minutes, to which records may have been rounded. The longest that fits all records is taken. */
    private static final double[] STEPS = {60, 30, 15, 10, 6, 5, 3, 1, 0.6, 0.5, 0.1, 1 / 60.0};

    /**
     * The longest rounding step that is inferred from three or fewer distinct values, which may be multiples of a
     * longer step by chance.
     */
    private static final double LONGEST_STEP_OF_FEW = 15;

    /**
     * By default a record is set aside if it exceeds the 80th percentile both by these minutes, as when a timer runs
     * overnight, and by {@link #SPREADS} times the distance from the median to that percentile.
     */
    private static final double NIGHT_MINUTES = 480;

    private static final double SPREADS = 12;

    final double[] values;
    final double step;
    final double limit;
    final int setAside;
    final double mean;
    final double sd;

    private Sample(double[] sorted, double limit, @Nullable Double knownStep) {
        this.limit = limit;
        values = Arrays.stream(sorted).filter(value -> value <= limit).toArray();
        setAside = sorted.length - values.length;
        step = knownStep == null ? stepOf(values) : knownStep;
        double average = Arrays.stream(values).average().orElse(0);
        mean = average;
        sd = Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - average) * (value - average))
                        .sum()
                / Math.max(1, values.length - 1));
    }

    static Sample of(double[] minutes, @Nullable Double maxMinutes) {
        Checks checks = new Checks().that(minutes.length > 0, "", "has no durations");
        IntStream.range(0, minutes.length)
                .filter(index -> !(minutes[index] >= 0 && minutes[index] <= Distribution.MAX_MINUTES))
                .limit(100)
                .forEach(index -> checks.between("[" + index + "]", minutes[index], 0, Distribution.MAX_MINUTES));
        checks.throwIfAny();
        double[] sorted = sorted(minutes);
        // The shortest record always stays, so that there is something to learn from.
        return new Sample(sorted, maxMinutes == null ? limitOf(sorted) : Math.max(maxMinutes, sorted[0]), null);
    }

    /**
     * Makes a sample of some of this sample's records, with the same rounding step and limit. The result may be empty.
     */
    Sample part(double[] minutes) {
        return new Sample(sorted(minutes), limit, step);
    }

    /**
     * Makes a sample with the same rounding step and no limit, for values derived from records that were already kept.
     */
    Sample derived(double[] minutes) {
        return new Sample(sorted(minutes), Double.MAX_VALUE, step);
    }

    private static double[] sorted(double[] minutes) {
        double[] sorted = minutes.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    private static double limitOf(double[] sorted) {
        double[] positive = Arrays.stream(sorted).filter(value -> value > 0).toArray();
        if (positive.length == 0) {
            return NIGHT_MINUTES;
        }
        double upper = quantile(positive, 0.8);
        return upper + Math.max(NIGHT_MINUTES, SPREADS * (upper - quantile(positive, 0.5)));
    }

    private static double stepOf(double[] values) {
        boolean few = Arrays.stream(values).distinct().limit(4).count() < 4;
        return Arrays.stream(STEPS)
                .filter(step -> !few || step <= LONGEST_STEP_OF_FEW)
                .filter(step -> Arrays.stream(values)
                        .allMatch(value -> Math.abs(value / step - Math.rint(value / step)) < 1e-4))
                .findFirst()
                .orElse(0);
    }

    private static double quantile(double[] sorted, double probability) {
        return sorted[(int) (probability * (sorted.length - 1))];
    }

    double quantile(double probability) {
        return quantile(values, probability);
    }

    int size() {
        return values.length;
    }

    /** Differences below a thousandth of a second are noise from arithmetic. */
    boolean isConstant() {
        return values[values.length - 1] - values[0] < 1e-5;
    }

    Fit describe(HyperErlang distribution, Fit.Method method) {
        double gap = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[i - 1] && method != Fit.Method.CONSTANT) {
                gap = Math.max(
                        gap, Math.abs(distribution.cdf((values[i - 1] + values[i]) / 2) - (double) i / values.length));
            }
        }
        return new Fit(distribution, method, size(), gap, step, setAside, limit);
    }
}

package dev.punctual.distribution.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * A group of records that all lie between two times. Likelihoods are computed over bins and not at points, so that a
 * rounded record stands for every value that rounds to it, and so that a fit takes about as long for any number of
 * records.
 *
 * @param zeros whether the bin holds the records of zero minutes
 */
record Bin(double low, double high, int count, boolean zeros) {
    /** A bin in the body holds at most about one in this many of the records. More bins fit closer but slower. */
    private static final int BODY_BINS = 50;

    /** In the tails, a bin holds at most this share of the records that lie beyond it. */
    private static final double TAIL_SHARE = 0.3;

    static List<Bin> of(Sample sample) {
        double[] values = sample.values;
        double half = Math.max(sample.step, 1e-3 * sample.sd) / 2;
        double widest = sample.sd / 8;
        List<Bin> bins = new ArrayList<>();
        int first = 0;
        while (first < values.length) {
            double most =
                    Math.min((double) values.length / BODY_BINS, TAIL_SHARE * Math.min(first, values.length - first));
            int end = first + 1;
            while (end < values.length
                    && (values[end] == values[end - 1]
                            || (end - first < most && values[first] > 0 && values[end] - values[first] < widest))) {
                end++;
            }
            bins.add(new Bin(
                    Math.max(0, values[first] - half), values[end - 1] + half, end - first, values[first] == 0));
            first = end;
        }
        return bins;
    }
}

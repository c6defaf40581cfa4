package dev.punctual.distribution.fit;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.HyperErlang;

/**
 * A learned distribution, and how well it describes its records.
 *
 * @param law the learned distribution
 * @param samples the number of records that were used
 * @param largestGap the largest difference between the fitted and the empirical distribution function, measured midway
 *     between distinct values
 * @param roundedToMinutes the step to which the records were found to be rounded; 0 if none
 * @param setAside the number of records that were not used because they are above {@code limitMinutes}
 */
@PublicApi
public record Fit(
        HyperErlang law,
        Method method,
        int samples,
        double largestGap,
        double roundedToMinutes,
        int setAside,
        double limitMinutes) {
    /** How the distribution was found. */
    public enum Method {
        /** Expectation maximisation, with the size of the mixture chosen by penalised likelihood. */
        EM,
        /**
         * The records' mean and standard deviation are matched. This is also used when records are too few to show a
         * shape.
         */
        MOMENTS,
        /** All records are equal. */
        CONSTANT,
        /** The shape that a group shares, scaled to the pace of one of its members. */
        SCALED
    }

    /** Learns a distribution from durations in minutes, in any order. */
    public static Fit of(double[] minutes) {
        return of(minutes, FitOptions.DEFAULT);
    }

    /**
     * Learns a distribution under these options. An empty array is refused, as are durations that are negative or above
     * a year.
     */
    public static Fit of(double[] minutes, FitOptions options) {
        return Fitter.fit(Sample.of(minutes, options.maxMinutes()), options);
    }
}

package dev.punctual.distribution.fit;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.HyperErlang;

/**
 * A learned law, and how well it describes its records.
 *
 * @param samples the records that were used
 * @param largestGap between the law's and the records' distribution functions, midway between distinct values
 * @param roundedToMinutes the step to which the records were found to be rounded; 0 if none
 * @param setAside the records that were not used, being above {@code limitMinutes}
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
    /** How the law was found. */
    public enum Method {
        /** Expectation maximisation, with the size of the mixture chosen by penalised likelihood. */
        EM,
        /** The records' mean and deviation. Also used when they are too few to show a shape. */
        MOMENTS,
        /** All records are equal. */
        CONSTANT,
        /** The shape that a group shares, at this member's pace. */
        SCALED
    }

    /** Learns a law from durations in minutes, in any order. */
    public static Fit of(double[] minutes) {
        return of(minutes, FitOptions.DEFAULT);
    }

    /** The same under these options. It refuses an empty array, and durations that are negative or above a year. */
    public static Fit of(double[] minutes, FitOptions options) {
        return Fitter.fit(Sample.of(minutes, options.maxMinutes()), options);
    }
}

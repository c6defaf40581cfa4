package dev.punctual.distribution;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Converts laws of the named families. Fitting takes milliseconds, so laws of nearly the same shape share one fit. */
final class Shapes {
    private static final int MOST_KEPT = 2000;
    /** Shape parameters are rounded to steps of 2%. */
    private static final double STEPS_PER_LOG = 50;

    private static final Map<Distribution, HyperErlang> FITS = new ConcurrentHashMap<>();

    private Shapes() {}

    static double round(double shape) {
        return Math.exp(Math.rint(STEPS_PER_LOG * Math.log(shape)) / STEPS_PER_LOG);
    }

    /** The fit of a standard law of the family, stretched and moved to the given moments. */
    static HyperErlang convert(Distribution standard, Supplier<HyperErlang> fit, double mean, double sd) {
        if (FITS.size() > MOST_KEPT) {
            FITS.clear();
        }
        return ShapeFit.withMoments(FITS.computeIfAbsent(standard, unused -> fit.get()), mean, sd);
    }
}

package dev.punctual.distribution;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Converts distributions of the named families to Erlang mixtures, through a cache. Fitting takes milliseconds, so
 * distributions of nearly the same shape share one fit.
 */
final class Shapes {
    /** The cache is emptied when it holds more fits than this, which bounds its memory. */
    private static final int MOST_KEPT = 2000;

    /** Shape parameters are rounded to steps of 2%. */
    private static final double STEPS_PER_LOG = 50;

    private static final Map<Distribution, HyperErlang> FITS = new ConcurrentHashMap<>();

    private Shapes() {}

    static double round(double shape) {
        return Math.exp(Math.rint(STEPS_PER_LOG * Math.log(shape)) / STEPS_PER_LOG);
    }

    /**
     * Fits the family's standard member, or takes its fit from the cache, and scales and shifts that to the given
     * moments.
     */
    static HyperErlang convert(Distribution standard, Supplier<HyperErlang> fit, double mean, double sd) {
        if (FITS.size() > MOST_KEPT) {
            FITS.clear();
        }
        return ShapeFit.withMoments(FITS.computeIfAbsent(standard, unused -> fit.get()), mean, sd);
    }
}

package dev.punctual.risk.moments;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.ServiceDistribution;

/**
 * An uncertain time, carried along a route by its first moments and read as a shifted gamma distribution. Each step
 * takes nanoseconds, and the figures are usually within a factor of two of the truth. With no variance they are exact.
 */
public final class TimeMoments {
    private static final double LEAST_VARIANCE = 1e-9;

    private final double varianceShare;
    private final double thirdShare;

    private double mean;
    private double variance;
    private double third;

    /**
     * Creates a time that keeps one, two or three moments. With one, every duration is its mean; with two, every time
     * is normal.
     */
    public TimeMoments(int moments) {
        varianceShare = moments >= 2 ? 1 : 0;
        thirdShare = moments >= 3 ? 1 : 0;
    }

    public void set(double newMean, double newVariance, double newThird) {
        mean = newMean;
        variance = newVariance;
        third = newThird;
    }

    /** Adds an independent duration with these central moments. */
    public void add(double moreMean, double moreVariance, double moreThird) {
        mean += moreMean;
        variance += varianceShare * moreVariance;
        third += thirdShare * moreThird;
    }

    public void serve(ServiceDistribution distribution) {
        add(distribution.mean, distribution.variance, distribution.third);
    }

    /** Drives to this stop of the itinerary. */
    public void drive(Itinerary itinerary, int stop) {
        double minutes = itinerary.drive(stop, mean);
        double slope = 0;
        if (variance > LEAST_VARIANCE && itinerary.meetsTraffic()) {
            double reach = 3 * sd();
            slope = (itinerary.drive(stop, mean + reach) - minutes) / reach;
        }
        drive(minutes, slope, itinerary.spread[stop]);
    }

    public void drive(double minutes, double slope, ServiceDistribution spread) {
        double stretch = 1 + slope;
        variance *= stretch * stretch;
        third *= stretch * stretch * stretch;
        add(minutes, spread.variance * minutes * minutes, spread.third * minutes * minutes * minutes);
    }

    public void waitUntil(double opens) {
        if (variance <= LEAST_VARIANCE) {
            mean = opens > mean ? opens : mean;
            return;
        }
        if (opens == Double.NEGATIVE_INFINITY) {
            return;
        }
        double sd = sd();
        double level = (opens - mean) / sd;
        if (level >= GammaTails.MOST_LEVEL) {
            set(opens, 0, 0);
        } else if (level > GammaTails.LEAST_LEVEL) {
            double cube = variance * sd;
            double skewness = third / cube;
            mean = opens + sd * GammaTails.read(GammaTails.MEAN, skewness, level);
            third = thirdShare * cube * GammaTails.read(GammaTails.THIRD, skewness, level);
            variance *= GammaTails.read(GammaTails.VARIANCE, skewness, level);
        }
    }

    public double lateMinutes(double closes) {
        double over = mean - closes;
        if (variance <= LEAST_VARIANCE || closes == Double.POSITIVE_INFINITY) {
            return over > Lateness.TOLERANCE ? over : 0;
        }
        double sd = sd();
        double inverse = 1 / sd;
        double level = -over * inverse;
        if (level >= GammaTails.MOST_LEVEL) {
            return 0;
        }
        return level <= GammaTails.LEAST_LEVEL
                ? over
                : sd * GammaTails.read(GammaTails.MEAN, third * inverse * inverse * inverse, level);
    }

    public double lateProbability(double closes) {
        if (variance <= LEAST_VARIANCE) {
            return mean - closes > Lateness.TOLERANCE ? 1 : 0;
        }
        double inverse = 1 / sd();
        double level = (closes - mean) * inverse;
        if (level >= GammaTails.MOST_LEVEL) {
            return 0;
        }
        return level <= GammaTails.LEAST_LEVEL
                ? 1
                : GammaTails.read(GammaTails.PROBABILITY, third * inverse * inverse * inverse, level);
    }

    /**
     * The cost of being after a due time, once a duration of mean 0 with these central moments is added. It is infinite
     * if lateness is more likely than tolerated.
     */
    public double lateCost(double moreVariance, double moreThird, double closes, double weight, double tolerated) {
        double slack = closes - mean;
        double sum = variance + varianceShare * moreVariance;
        if (sum <= LEAST_VARIANCE) {
            return slack >= -Lateness.TOLERANCE ? 0 : tolerated < 1 ? Double.POSITIVE_INFINITY : -weight * slack;
        }
        // The root and the division do not wait for each other.
        double inverseSquare = 1 / sum;
        double sd = Math.sqrt(sum);
        double inverse = sd * inverseSquare;
        double level = slack * inverse;
        if (level >= GammaTails.MOST_LEVEL || level <= GammaTails.LEAST_LEVEL) {
            return level > 0 ? 0 : tolerated < 1 ? Double.POSITIVE_INFINITY : -weight * slack;
        }
        double skewness = (third + thirdShare * moreThird) * inverseSquare * inverse;
        // By Cantelli's inequality the probability is at most 1 / (1 + level²), which usually saves looking it up.
        if ((level < 0 || tolerated * (1 + level * level) < 1)
                && GammaTails.read(GammaTails.PROBABILITY, skewness, level) > tolerated) {
            return Double.POSITIVE_INFINITY;
        }
        return weight * sd * GammaTails.read(GammaTails.MEAN, skewness, level);
    }

    /** A quick test by Cantelli's inequality. If it fails, the late probability is surely at most the limit. */
    public boolean mayBeLateMoreOftenThan(double limit, double closes) {
        double slack = closes - mean;
        return slack <= 0 || variance > limit * (variance + slack * slack);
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

    public double sd() {
        return Math.sqrt(variance);
    }
}

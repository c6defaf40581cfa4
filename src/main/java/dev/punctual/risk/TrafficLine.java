package dev.punctual.risk;

/** A straight line that stands in for a leg's time over its likely departures, so that laws stay phase-type. */
abstract class TrafficLine {
    /** First in, first out allows a slope of -1, which would stop the clock. */
    private static final double LEAST_SLOPE = -0.8;

    private static final double MOST_SLOPE = 2;

    /** The line's value at the mean departure. */
    double minutes;

    double slope;

    /** Places the line for the drive to this stop. */
    final void place(Itinerary itinerary, int stop, double mean, double sd, double earliest) {
        if (sd < 1e-6) {
            minutes = itinerary.drive(stop, mean);
            slope = 0;
        } else {
            fit(itinerary, stop, mean, sd, earliest);
            slope = slope < LEAST_SLOPE ? LEAST_SLOPE : slope > MOST_SLOPE ? MOST_SLOPE : slope;
        }
    }

    abstract void fit(Itinerary itinerary, int stop, double mean, double sd, double earliest);

    /** Through the mean and the upper tail, since that is where lateness comes from. */
    static final class Secant extends TrafficLine {
        @Override
        void fit(Itinerary itinerary, int stop, double mean, double sd, double earliest) {
            minutes = itinerary.drive(stop, mean);
            slope = (itinerary.drive(stop, mean + 3 * sd) - minutes) / (3 * sd);
        }
    }

    /** Least squares within two deviations of the mean, as in section 5 of Marshall and Tankayev. */
    static final class Regression extends TrafficLine {
        private static final int POINTS = 12;

        @Override
        void fit(Itinerary itinerary, int stop, double mean, double sd, double earliest) {
            double from = Math.min(mean, Math.max(earliest, mean - 2 * sd));
            double to = mean + 2 * sd;
            double centre = (from + to) / 2;
            double sum = 0;
            double product = 0;
            double square = 0;
            for (int i = 0; i < POINTS; i++) {
                double distance = ((i + 0.5) / POINTS - 0.5) * (to - from);
                double drive = itinerary.drive(stop, centre + distance);
                sum += drive;
                product += drive * distance;
                square += distance * distance;
            }
            slope = product / square;
            minutes = sum / POINTS + slope * (mean - centre);
        }
    }
}

package dev.punctual.risk;

/**
 * A straight line that approximates a leg's minutes as a function of its departure, over the likely departures. With a
 * straight line, the arrival time is still a phase-type distribution.
 */
public abstract class TrafficLine {
    /**
     * The steepest fall of a line. First in, first out allows -1, but every departure would then arrive at the same
     * time, and the sweep divides by 1 + slope.
     */
    private static final double LEAST_SLOPE = -0.8;

    private static final double MOST_SLOPE = 2;
    private static final double LEAST_SD = 1e-6;

    /** The line's value at the mean departure. */
    public double minutes;

    public double slope;

    /** From {@link #placeAtDue}: the last departure that is on time. {@link #lateSlope} is the slope after it. */
    public double lastDeparture;

    public double lateSlope;

    /**
     * Fits the line for the drive to this stop, given the mean, standard deviation and earliest value of the departure.
     */
    public final void place(Itinerary itinerary, int stop, double mean, double sd, double earliest) {
        if (sd < LEAST_SD) {
            minutes = itinerary.drive(stop, mean);
            slope = 0;
        } else {
            fit(itinerary, stop, mean, sd, earliest);
            slope = slope < LEAST_SLOPE ? LEAST_SLOPE : slope > MOST_SLOPE ? MOST_SLOPE : slope;
        }
    }

    /** Fits a second line that is used only for this stop's own lateness. Returns false if there is no such line. */
    public boolean placeAtDue(Itinerary itinerary, int stop, double sd) {
        return false;
    }

    abstract void fit(Itinerary itinerary, int stop, double mean, double sd, double earliest);

    /**
     * The line through the mean departure and its upper tail, which is where lateness comes from. A stop's own lateness
     * depends only on the departures that make it late, however unlikely they are, so it gets a second line through
     * those.
     */
    public static final class Secant extends TrafficLine {
        @Override
        public boolean placeAtDue(Itinerary itinerary, int stop, double sd) {
            double closes = itinerary.closes[stop];
            if (sd < LEAST_SD || closes == Double.POSITIVE_INFINITY || itinerary.spread[stop].variance > 0) {
                return false;
            }
            double guess = closes - minutes;
            double drive = itinerary.drive(stop, guess);
            double reach = sd + 10;
            lateSlope = Math.max(LEAST_SLOPE, (itinerary.drive(stop, guess + reach) - drive) / reach);
            lastDeparture = guess + (minutes - drive) / (1 + lateSlope);
            return true;
        }

        @Override
        void fit(Itinerary itinerary, int stop, double mean, double sd, double earliest) {
            minutes = itinerary.drive(stop, mean);
            slope = (itinerary.drive(stop, mean + 3 * sd) - minutes) / (3 * sd);
        }
    }

    /** The least-squares line within two standard deviations of the mean, as in section 5 of Marshall and Tankayev. */
    public static final class Regression extends TrafficLine {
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

package dev.punctual.travel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a road matrix that a problem uses. */
final class RoadLegs implements Congestion {
    private final Timeline timeline;
    private final int[] minutesOfWeek;
    private final int size;
    private final byte[] @Nullable [] curves;
    private double leastFactor = 1;
    private boolean dependsOnTime;

    RoadLegs(RoadMatrix matrix, List<Location> locations, Timeline timeline) {
        this.timeline = timeline;
        minutesOfWeek = timeline.minutesOfWeek();
        size = locations.size();
        int[] rows = locations.stream()
                .mapToInt(location -> matrix.indexOf(Objects.requireNonNull(location.coordinates())))
                .toArray();
        curves = new byte[size * size][];
        for (int pair = 0; pair < curves.length; pair++) {
            byte[] curve = matrix.curve(rows[pair / size], rows[pair % size]);
            curves[pair] = curve;
            if (curve != null && !WeekCurve.isConstant(curve)) {
                dependsOnTime = true;
                leastFactor = Math.min(leastFactor, WeekCurve.least(curve) / WeekCurve.freeFlow(curve));
            }
        }
    }

    boolean dependsOnTime() {
        return dependsOnTime;
    }

    double freeFlow(int from, int to) {
        byte[] curve = curves[from * size + to];
        return from == to ? 0 : curve == null ? TravelMatrix.UNREACHABLE : WeekCurve.freeFlow(curve);
    }

    double km(int from, int to) {
        byte[] curve = curves[from * size + to];
        return curve == null ? 0 : WeekCurve.km(curve);
    }

    @Override
    public double minutes(int from, int to, double freeFlow, double departure) {
        byte[] curve = curves[from * size + to];
        if (curve == null || WeekCurve.isConstant(curve)) {
            return freeFlow;
        }
        double time = timeline.inside(departure);
        // The ratio applies the scaling that this leg's own distribution, or the variation's mean, gave the free-flow
        // time.
        return WeekCurve.minutes(curve, minutesOfWeek[(int) time] + (time - (int) time))
                * (freeFlow / WeekCurve.freeFlow(curve));
    }

    @Override
    public double leastFactor() {
        return leastFactor;
    }
}

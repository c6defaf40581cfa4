package dev.punctual.travel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The legs between some points, as a road source gave them. It is what {@link Roads} and {@link Osrm} become before a
 * search. It never changes, and matrices with points in common share those legs.
 */
public final class RoadMatrix implements TravelSource {
    public static final int MAX_POINTS = 5000;

    private final List<Coordinates> points;
    private final Map<Coordinates, Integer> indices = new HashMap<>();
    private final byte[] @Nullable [][] curves;
    private final Map<Coordinates, String> faults;

    /**
     * It takes the arrays as its own.
     *
     * @param curves by origin and destination, a {@link WeekCurve}, or null where there is no route
     * @param faults why points are on no road
     */
    public RoadMatrix(List<Coordinates> points, byte[] @Nullable [][] curves, Map<Coordinates, String> faults) {
        this.points = List.copyOf(points);
        this.curves = curves;
        this.faults = Map.copyOf(faults);
        points.forEach(point -> indices.put(point, indices.size()));
    }

    public List<Coordinates> points() {
        return points;
    }

    /** -1 for a point that it does not have. */
    public int indexOf(Coordinates point) {
        return indices.getOrDefault(point, -1);
    }

    public byte @Nullable [] curve(int from, int to) {
        return curves[from][to];
    }

    /** What is wrong with a point that is on no road. */
    public @Nullable String fault(Coordinates point) {
        return faults.get(point);
    }

    /** Leaving so many minutes after Monday 00:00; {@link TravelMatrix#UNREACHABLE} where there is no route. */
    public double minutes(int from, int to, double minuteOfWeek) {
        byte[] curve = curves[from][to];
        return curve == null ? TravelMatrix.UNREACHABLE : WeekCurve.minutes(curve, minuteOfWeek);
    }
}

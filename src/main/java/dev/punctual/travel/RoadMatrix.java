package dev.punctual.travel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The travel times and distances between some points, as a road source gave them. A {@link Roads} or {@link Osrm}
 * source is resolved to one of these before a search. A matrix never changes, and matrices with points in common share
 * the data of those legs.
 */
public final class RoadMatrix implements TravelSource {
    /** The most points in one matrix, whose memory grows with the square of their number. */
    public static final int MAX_POINTS = 5000;

    private final List<Coordinates> points;
    private final Map<Coordinates, Integer> indices = new HashMap<>();
    private final byte[] @Nullable [][] curves;
    private final Map<Coordinates, String> faults;

    /**
     * Creates a matrix that keeps the given arrays without copying them.
     *
     * @param curves by origin and destination, a {@link WeekCurve}, or null where there is no route
     * @param faults for each point that is on no road, the reason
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

    /** Returns the point's row and column, or -1 if the matrix does not have the point. */
    public int indexOf(Coordinates point) {
        return indices.getOrDefault(point, -1);
    }

    public byte @Nullable [] curve(int from, int to) {
        return curves[from][to];
    }

    /** Returns why the point is on no road, or null if it is on one. */
    public @Nullable String fault(Coordinates point) {
        return faults.get(point);
    }

    /**
     * The minutes of a leg that starts this many minutes after Monday 00:00, or {@link TravelMatrix#UNREACHABLE} if
     * there is no route.
     */
    public double minutes(int from, int to, double minuteOfWeek) {
        byte[] curve = curves[from][to];
        return curve == null ? TravelMatrix.UNREACHABLE : WeekCurve.minutes(curve, minuteOfWeek);
    }
}

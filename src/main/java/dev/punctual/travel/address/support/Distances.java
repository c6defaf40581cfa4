package dev.punctual.travel.address.support;

import dev.punctual.travel.Coordinates;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Measures between points of one region, where the earth can be taken as flat. */
public final class Distances {
    public static final double METRES_PER_DEGREE = 111_195;

    private Distances() {}

    public static double metres(Coordinates from, Coordinates to) {
        double north = to.lat() - from.lat();
        double east = Math.IEEEremainder(to.lon() - from.lon(), 360) * Math.cos(Math.toRadians(from.lat()));
        return METRES_PER_DEGREE * Math.sqrt(north * north + east * east);
    }

    /** Returns the distance from the centre to the farthest of the points. */
    public static double radius(Coordinates centre, List<Coordinates> points) {
        return points.stream().mapToDouble(point -> metres(centre, point)).max().orElse(0);
    }

    public static Coordinates mean(List<Coordinates> points) {
        return new Coordinates(
                points.stream().mapToDouble(Coordinates::lat).average().orElseThrow(),
                points.stream().mapToDouble(Coordinates::lon).average().orElseThrow());
    }

    /** Returns the point nearest to the mean, since the mean of a winding street may lie in a field. */
    public static Coordinates middle(List<Coordinates> points) {
        Coordinates mean = mean(points);
        return Collections.min(points, Comparator.comparingDouble(point -> metres(mean, point)));
    }
}

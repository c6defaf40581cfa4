package dev.punctual.travel.road;

import dev.punctual.travel.Coordinates;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that knows the legs between points. */
public interface Router {
    /** Why each of these points is on no road, for those that are not. */
    Map<Coordinates, String> faults(List<Coordinates> points, double maxSnapMetres, RoadWork work);

    /** By origin and destination, a {@link WeekCurve}, or null where there is no route. No point has a fault. */
    byte[] @Nullable [][] legs(
            List<Coordinates> origins, List<Coordinates> destinations, double maxSnapMetres, RoadWork work);

    static String tooFar(double maxSnapMetres) {
        return "is more than " + Math.round(maxSnapMetres) + " m from any road that is connected to the rest";
    }
}

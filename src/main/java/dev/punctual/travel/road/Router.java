package dev.punctual.travel.road;

import dev.punctual.travel.Coordinates;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes the legs between points on roads, from an imported map or an OSRM server. */
public interface Router {
    /** Finds the points that are on no road, and gives the reason for each. */
    Map<Coordinates, String> faults(List<Coordinates> points, double maxSnapMetres, RoadWork work);

    /**
     * Returns a {@link WeekCurve} by origin and destination, or null where there is no route. The points must be free
     * of {@link #faults}.
     */
    byte[] @Nullable [][] legs(
            List<Coordinates> origins, List<Coordinates> destinations, double maxSnapMetres, RoadWork work);

    static String tooFar(double maxSnapMetres) {
        return "is more than " + Math.round(maxSnapMetres) + " m from any road that is connected to the rest";
    }
}

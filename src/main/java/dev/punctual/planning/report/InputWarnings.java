package dev.punctual.planning.report;

import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.RoadMatrix;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds input that can be planned but is probably not what was meant. */
public final class InputWarnings {
    public static final String NO_SHIFTS = "shifts: there are none to plan";

    private static final int MOST_WARNINGS = 50;
    /**
     * A point that is more than this many degrees from the median point is checked for swapped coordinates. At three
     * times this distance it is reported as far from the rest.
     */
    private static final double FAR_DEGREES = 3;

    private InputWarnings() {}

    static List<String> of(IndexedProblem problem, Map<String, FarPlace> farPlaces) {
        List<String> warnings = new ArrayList<>(problem.travel().warnings());
        if (problem.source().shifts().isEmpty()) {
            warnings.add(NO_SHIFTS);
        }
        Map<String, Coordinates> points = points(problem.source());
        if (problem.source().travel().source() instanceof RoadMatrix roads) {
            points.forEach((path, point) ->
                    Stream.ofNullable(roads.fault(point)).forEach(fault -> warnings.add(path + ": " + fault)));
        }
        List<Coordinates> all = List.copyOf(points.values());
        for (Request request : problem.source().requests()) {
            FarPlace far = farPlaces.get(request.id());
            Coordinates point = request.location().coordinates();
            // A place gets one warning, and the one about 0, 0 says more than its distance does.
            if (far != null && (point == null || !isZero(point))) {
                warnings.add(path(request) + ": " + far.fault());
                points.remove(path(request));
            }
        }
        if (!points.isEmpty()) {
            Coordinates middle = new Coordinates(median(all, Coordinates::lat), median(all, Coordinates::lon));
            points.forEach((path, point) -> checkPoint(path, point, middle, warnings));
        }
        if (warnings.size() <= MOST_WARNINGS) {
            return warnings;
        }
        List<String> first = new ArrayList<>(warnings.subList(0, MOST_WARNINGS));
        first.add("and " + (warnings.size() - MOST_WARNINGS) + " more warnings");
        return first;
    }

    private static Map<String, Coordinates> points(Problem problem) {
        Map<String, Coordinates> points = new LinkedHashMap<>();
        for (Shift shift : problem.shifts()) {
            put(points, "shifts[id=" + shift.id() + "].from", shift.from());
            put(points, "shifts[id=" + shift.id() + "].to", shift.to());
        }
        problem.requests().forEach(request -> put(points, path(request), request.location()));
        return points;
    }

    private static String path(Request request) {
        return "requests[id=" + request.id() + "].location";
    }

    private static boolean isZero(Coordinates point) {
        return point.lat() == 0 && point.lon() == 0;
    }

    private static void put(Map<String, Coordinates> points, String path, @Nullable Location location) {
        if (location != null && location.coordinates() != null) {
            points.put(path, location.coordinates());
        }
    }

    private static void checkPoint(String path, Coordinates point, Coordinates middle, List<String> warnings) {
        double away = Math.hypot(point.lat() - middle.lat(), point.lon() - middle.lon());
        double awayIfSwapped = Math.hypot(point.lon() - middle.lat(), point.lat() - middle.lon());
        if (isZero(point)) {
            warnings.add(path + ": is at 0, 0, which usually means that its address was not found");
        } else if (away > FAR_DEGREES && awayIfSwapped < away / 3) {
            warnings.add(path + ": lat " + point.lat() + " and lon " + point.lon() + " look swapped");
        } else if (away > 3 * FAR_DEGREES && Math.abs(point.lon() - middle.lon()) < 180) {
            warnings.add(path + ": lat " + point.lat() + ", lon " + point.lon() + " is far from all the rest");
        }
    }

    private static double median(Collection<Coordinates> points, ToDoubleFunction<Coordinates> axis) {
        return points.stream().mapToDouble(axis).sorted().toArray()[(points.size() - 1) / 2];
    }
}

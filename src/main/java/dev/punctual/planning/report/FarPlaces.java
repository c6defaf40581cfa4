package dev.punctual.planning.report;

import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the requests for which even the drive there and back fits no shift. Shifts count as they were given, so a place
 * does not become far because the day is nearly over. A place to which no route leads is not far, but cut off.
 */
final class FarPlaces {
    private final IndexedProblem problem;
    private final Travel travel;
    private final Map<Location, Integer> places = new LinkedHashMap<>();
    private final List<ShiftRange> ranges;
    private final TravelTimes times;

    /** Prepares the travel times between the whole shifts and these requests. */
    private FarPlaces(IndexedProblem problem, List<Request> suspects) {
        this.problem = problem;
        travel = problem.source().travel();
        ranges = problem.wholeShifts().stream()
                .map(shift -> new ShiftRange(
                        place(shift.from()),
                        shift.openEnd() ? TravelTimes.ANYWHERE : place(shift.endLocation()),
                        ShiftRange.minutesOf(shift)))
                .distinct()
                .toList();
        suspects.forEach(request -> place(request.location()));
        times = new TravelTimes(travel, List.copyOf(places.keySet()), problem.timeline());
    }

    /** Returns the far places by the ids of their requests. */
    static Map<String, FarPlace> of(IndexedProblem problem) {
        List<Request> suspects = problem.shiftCount() == 0 ? List.of() : suspects(problem);
        return suspects.isEmpty() ? Map.of() : new FarPlaces(problem, suspects).among(suspects);
    }

    /** Rules out nearly all requests with the travel times that the search already has. */
    private static List<Request> suspects(IndexedProblem problem) {
        Map<String, Double> minutes =
                problem.wholeShifts().stream().collect(Collectors.toMap(Shift::id, ShiftRange::minutesOf));
        List<ShiftRange> ranges = IntStream.range(0, problem.shiftCount())
                .mapToObj(index -> {
                    IndexedShift shift = problem.shift(index);
                    return new ShiftRange(
                            shift.from(),
                            shift.to(),
                            Objects.requireNonNull(minutes.get(shift.source().id())));
                })
                .distinct()
                .toList();
        return IntStream.range(0, problem.requestCount())
                .mapToObj(problem::request)
                .filter(request -> ranges.stream().noneMatch(range -> range.covers(request.place(), problem.travel())))
                .map(request -> request.source())
                .toList();
    }

    private Map<String, FarPlace> among(List<Request> suspects) {
        Set<String> swapped = SwappedPlaces.among(suspects, problem);
        Map<String, FarPlace> far = new HashMap<>();
        for (Request request : suspects) {
            int place = place(request.location());
            if (ranges.stream().noneMatch(range -> range.covers(place, times))
                    && ranges.stream().anyMatch(range -> range.drive(place, times) < TravelMatrix.UNREACHABLE)) {
                far.put(request.id(), new FarPlace(distance(place), swapped.contains(request.id())));
            }
        }
        return far;
    }

    private String distance(int place) {
        double nearest = ranges.stream()
                .filter(range -> times.freeFlow(range.from(), place) < TravelMatrix.UNREACHABLE)
                .mapToDouble(range ->
                        times.knowsDistances() ? times.km(range.from(), place) : times.freeFlow(range.from(), place))
                .min()
                .orElseThrow();
        if (travel.source() instanceof StraightLine line) {
            return Math.round(nearest / line.detourFactor()) + " km in a straight line";
        }
        return Math.round(nearest) + (times.knowsDistances() ? " km by road" : " minutes");
    }

    private int place(Location location) {
        return places.computeIfAbsent(travel.placeOf(location), unused -> places.size());
    }
}

package dev.punctual.planning.report;

import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelTimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the requests that would be near a shift if their latitude and longitude changed places. It measures in straight
 * lines, because a map or a matrix does not have the swapped points.
 */
final class SwappedPlaces {
    private SwappedPlaces() {}

    /** Returns the ids of those of these requests that are within a shift's range once they are swapped. */
    static Set<String> among(List<Request> requests, IndexedProblem problem) {
        List<Location> points = new ArrayList<>();
        Map<Location, Double> longestByStart = problem.wholeShifts().stream()
                .filter(shift -> shift.from().coordinates() != null)
                .collect(Collectors.toMap(Shift::from, ShiftRange::minutesOf, Math::max));
        List<ShiftRange> ranges = new ArrayList<>();
        longestByStart.forEach((start, minutes) -> {
            ranges.add(new ShiftRange(points.size(), points.size(), minutes));
            points.add(start);
        });
        Map<String, Integer> swappedPlaces = new HashMap<>();
        for (Request request : requests) {
            Coordinates point = request.location().coordinates();
            if (point != null && Math.abs(point.lon()) <= 90) {
                swappedPlaces.put(request.id(), points.size());
                points.add(Location.at(point.lon(), point.lat()));
            }
        }
        StraightLine line = problem.source().travel().source() instanceof StraightLine own ? own : StraightLine.DEFAULT;
        TravelTimes times = new TravelTimes(Travel.of(line), points, problem.timeline());
        return swappedPlaces.entrySet().stream()
                .filter(swapped -> ranges.stream().anyMatch(range -> range.covers(swapped.getValue(), times)))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}

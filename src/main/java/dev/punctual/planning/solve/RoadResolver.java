package dev.punctual.planning.solve;

import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.travel.Location;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Travel;
import dev.punctual.travel.road.Maps;
import dev.punctual.travel.road.RoadWork;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Replaces a road map or an OSRM server in a problem by a matrix of the travel times between the problem's places. It
 * works on the search's threads, and reports progress to the search's listener.
 */
public record RoadResolver(Maps maps, SearchThreads threads, SearchListener listener) implements RoadWork {
    public static Stream<Location> places(Problem problem) {
        return Stream.of(
                        problem.shifts().stream()
                                .flatMap(
                                        shift -> Stream.concat(Stream.of(shift.from()), Stream.ofNullable(shift.to()))),
                        problem.requests().stream().map(Request::location),
                        problem.scenarios().stream().flatMap(Scenario::places))
                .flatMap(each -> each);
    }

    public Problem resolve(Problem problem) {
        Travel travel = resolve(problem.travel(), places(problem));
        return travel.source() instanceof RoadMatrix ? problem.withTravel(travel) : problem;
    }

    public Travel resolve(Travel travel, Stream<Location> places) {
        return travel.withSource(maps.resolve(
                travel.source(),
                places.flatMap(place -> Stream.ofNullable(place.coordinates())).toList(),
                this));
    }

    @Override
    public void run(IntConsumer task) {
        threads.run(task);
    }

    @Override
    public void stage(String description) {
        listener.stage(description);
    }

    @Override
    public boolean cancelled() {
        return listener.cancelled();
    }
}

package dev.punctual.planning.progress;

import dev.punctual.model.Problem;
import dev.punctual.planning.solve.RoadResolver;
import dev.punctual.travel.Location;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelTimes;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Single drives between the places of a problem whose travel times are ready. */
public final class Drives {
    private final Problem problem;
    private final Timeline timeline;
    private final Map<Location, Integer> places = new LinkedHashMap<>();
    private @Nullable TravelTimes times;

    /** One drive. It has no {@code km} if travel is a matrix of times. */
    public record Drive(
            double minutes,
            double freeFlowMinutes,
            @Nullable Double km) {}

    Drives(Problem problem, Instant now) {
        this.problem = problem;
        // Traffic repeats each week, and so does a timeline beyond its ends.
        timeline = Timeline.spanning(problem.timeZone(), now, now);
    }

    /** With no destination, or no route there, it takes no time. */
    Drive between(Location from, @Nullable Location to, Instant leaving) {
        TravelTimes travel = times();
        int origin = place(from);
        int destination = to == null ? origin : place(to);
        double freeFlow = origin == destination ? 0 : travel.freeFlow(origin, destination);
        if (freeFlow == 0 || freeFlow == TravelMatrix.UNREACHABLE) {
            return new Drive(0, 0, travel.knowsDistances() ? 0.0 : null);
        }
        return new Drive(
                travel.minutes(origin, destination, freeFlow, timeline.minutes(leaving)),
                freeFlow,
                travel.knowsDistances() ? travel.km(origin, destination) : null);
    }

    /** Made when first needed, which before the first shift is never. */
    private TravelTimes times() {
        if (times == null) {
            RoadResolver.places(problem).forEach(this::place);
            times = new TravelTimes(problem.travel(), List.copyOf(places.keySet()), timeline);
        }
        return times;
    }

    private int place(Location location) {
        return places.computeIfAbsent(problem.travel().placeOf(location), unused -> places.size());
    }
}

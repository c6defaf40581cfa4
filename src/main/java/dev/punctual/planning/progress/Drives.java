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

/** Gives the time and distance of single drives between a problem's places. Any roads must already be resolved. */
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
        // Traffic repeats every week, and a timeline repeats weekly beyond its ends, so one around now serves for any
        // time.
        timeline = Timeline.spanning(problem.timeZone(), now, now);
    }

    /** Returns the drive between two places. It takes no time if there is no destination or no route. */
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

    /** Builds the travel times on first use, because they are not needed at all before the first shift begins. */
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

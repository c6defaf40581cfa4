package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import dev.punctual.travel.Location;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The traffic and job durations of one past day. Travel is interpolated linearly between the times given, and is
 * constant before the first and after the last.
 *
 * @param traffic by local time, the factor on every leg that {@code legs} does not cover
 * @param legs drives between representative places; any other leg borrows the congestion of the one nearest its ends
 * @param durations minutes by request id; other requests draw theirs from their distributions
 * @param durationFactor multiplies the durations that are drawn, for a day on which all work was slow
 */
@PublicApi
public record Scenario(
        String id,
        Map<LocalTime, Double> traffic,
        List<Leg> legs,
        Map<String, Double> durations,
        double durationFactor) {
    public Scenario {
        traffic = Collections.unmodifiableMap(new TreeMap<>(traffic));
        legs = List.copyOf(legs);
        durations = Fields.sorted(durations);
        Checks checks = new Checks().text("id", id).between("durationFactor", durationFactor, 0.1, 10);
        checkTimes(checks, "traffic", traffic, 0.1, 20);
        durations.forEach((request, minutes) -> checks.text("durations", request)
                .between("durations." + request, minutes, 0, Distribution.MAX_MINUTES));
        Set<List<Location>> pairs = new HashSet<>();
        for (int i = 0; i < legs.size(); i++) {
            if (!pairs.add(List.of(legs.get(i).from(), legs.get(i).to()))) {
                checks.fail("legs[" + i + "]", "has the same ends as an earlier leg");
            }
        }
        checks.throwIfAny();
    }

    /** The start and end of each of the scenario's legs, with repeats. */
    public Stream<Location> places() {
        return legs.stream().flatMap(leg -> Stream.of(leg.from(), leg.to()));
    }

    public boolean hasTravel() {
        return !traffic.isEmpty() || !legs.isEmpty();
    }

    private static void checkTimes(
            Checks checks, String path, Map<LocalTime, Double> values, double least, double most) {
        values.forEach((time, value) -> checks.between(path + "." + time, value, least, most)
                .that(time.toNanoOfDay() % 60_000_000_000L == 0, path, "needs whole minutes, not " + time));
    }

    /** The minutes that one drive took, by its local time of departure. */
    public record Leg(Location from, Location to, Map<LocalTime, Double> drives) {
        public Leg {
            drives = Collections.unmodifiableMap(new TreeMap<>(drives));
            Checks checks = new Checks()
                    .that(!drives.isEmpty(), "drives", "needs at least one time")
                    .that(!from.equals(to), "to", "must differ from the leg's start");
            checkTimes(checks, "drives", drives, 0.01, 10_000);
            checks.throwIfAny();
        }
    }
}

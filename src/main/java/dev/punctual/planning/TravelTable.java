package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.travel.Location;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Timeline;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.TravelTimes;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The travel times between some places, for any time of the week. Departures are in minutes since Monday 00:00. */
@PublicApi
public final class TravelTable {
    private static final Instant MONDAY = Instant.parse("2024-01-01T00:00:00Z");

    private final Timeline timeline = Timeline.spanning(ZoneOffset.UTC, MONDAY, MONDAY.plus(Duration.ofDays(7)));
    private final TravelTimes times;
    private final List<String> warnings = new ArrayList<>();

    /** If travel is on roads, {@code RoadResolver} must already have turned them into a matrix. */
    TravelTable(Travel travel, List<Location> places) {
        times = new TravelTimes(travel, places, timeline);
        warnings.addAll(times.warnings());
        for (Location place : places) {
            String fault = travel.source() instanceof RoadMatrix roads
                    ? roads.fault(Objects.requireNonNull(place.coordinates()))
                    : null;
            if (fault != null) {
                warnings.add("places[id=" + place.id() + "]: " + fault);
            }
        }
    }

    /** Refuses places without an id of their own, or that the source cannot locate. */
    public static void check(TravelSource source, List<Location> places) {
        Checks checks = new Checks().between("places.length", places.size(), 1, RoadMatrix.MAX_POINTS);
        Set<String> listed = source instanceof TravelMatrix matrix ? Set.copyOf(matrix.locationIds()) : null;
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < places.size(); i++) {
            String id = places.get(i).id();
            String path = "places[" + i + "]";
            checks.that(
                            id != null && ids.add(id),
                            path + ".id",
                            id == null ? "is required" : "'" + id + "' is used twice")
                    .that(listed != null || places.get(i).coordinates() != null, path, "needs lat and lon")
                    .that(
                            listed == null || id == null || listed.contains(id),
                            path + ".id",
                            "'" + id + "' is not in the travel matrix");
        }
        checks.throwIfAny();
    }

    /** Lists departures at a fixed step through each of these days. */
    public static int[] departures(Collection<DayOfWeek> days, int stepMinutes) {
        new Checks().between("stepMinutes", stepMinutes, 1, 1440).throwIfAny();
        return days.stream()
                .sorted()
                .distinct()
                .mapToInt(day -> 1440 * (day.getValue() - 1))
                .flatMap(midnight ->
                        IntStream.iterate(midnight, minute -> minute < midnight + 1440, minute -> minute + stepMinutes))
                .toArray();
    }

    /** Returns the minutes without traffic, or {@link TravelMatrix#UNREACHABLE} if there is no route. */
    public double freeFlowMinutes(int from, int to) {
        return times.freeFlow(from, to);
    }

    public double minutes(int from, int to, int departure) {
        return times.minutes(from, to, times.freeFlow(from, to), timeline.minutes(MONDAY) + departure);
    }

    /** Returns the distance, or null if there is no route or the travel source has only times. */
    public @Nullable Double km(int from, int to) {
        return times.knowsDistances() && times.freeFlow(from, to) != TravelMatrix.UNREACHABLE
                ? times.km(from, to)
                : null;
    }

    public boolean dependsOnTime() {
        return times.dependsOnTime();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}

package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Travel minutes between named locations, from row to column. The matrix may be asymmetric and need not obey the
 * triangle inequality. A single slice holds all day. With several, the minutes are interpolated linearly by the time of
 * departure, round the clock.
 */
@PublicApi
public record TravelMatrix(List<String> locationIds, List<Slice> slices) implements TravelSource {
    /** The entry for a pair with no route. */
    public static final double UNREACHABLE = Double.POSITIVE_INFINITY;

    /** The most entries over all slices. Readers check it before they allocate. */
    public static final long MAX_ENTRIES = 25_000_000;

    /** The largest entry for a pair that has a route. */
    private static final double MAX_MINUTES = 1_000_000;

    public TravelMatrix {
        locationIds = List.copyOf(locationIds);
        slices = slices.stream().sorted(Comparator.comparing(Slice::departure)).toList();
        long entries = (long) locationIds.size() * locationIds.size() * slices.size();
        Checks checks = new Checks()
                .that(!slices.isEmpty(), "minutes", "is required")
                .that(entries <= MAX_ENTRIES, "", "has " + entries + " entries; the limit is " + MAX_ENTRIES);
        Set<String> ids = new HashSet<>();
        for (String id : locationIds) {
            checks.text("locationIds", id).that(ids.add(id), "locationIds", "lists '" + id + "' twice");
        }
        Set<LocalTime> departures = new HashSet<>();
        for (Slice slice : slices) {
            checks.that(departures.add(slice.departure()), "slices", "has two departures at " + slice.departure())
                    .that(
                            slice.size() == locationIds.size(),
                            "minutes",
                            "has " + slice.size() + " rows for " + locationIds.size() + " locations");
        }
        checks.throwIfAny();
    }

    public static TravelMatrix constant(List<String> locationIds, double[][] minutes) {
        return new TravelMatrix(locationIds, List.of(new Slice(LocalTime.MIDNIGHT, minutes)));
    }

    /** The square table for one local time of departure. */
    public static final class Slice {
        private final LocalTime departure;
        private final double[][] minutes;

        public Slice(LocalTime departure, double[][] minutes) {
            this.departure = departure;
            this.minutes = Arrays.stream(minutes).map(double[]::clone).toArray(double[][]::new);
            Checks checks = new Checks()
                    .that(
                            departure.getSecond() == 0 && departure.getNano() == 0,
                            "departure",
                            "must be a whole minute, not " + departure);
            for (int from = 0; from < minutes.length; from++) {
                checkRow(checks, "minutes[" + from + "]", this.minutes[from], minutes.length);
            }
            checks.throwIfAny();
        }

        private static void checkRow(Checks checks, String path, double[] row, int size) {
            checks.that(row.length == size, path, "has " + row.length + " entries in a table of " + size + " rows");
            for (int to = 0; to < row.length; to++) {
                if (row[to] != UNREACHABLE && !(row[to] >= 0 && row[to] <= MAX_MINUTES)) {
                    checks.between(path + "[" + to + "]", row[to], 0, MAX_MINUTES);
                    return;
                }
            }
        }

        public LocalTime departure() {
            return departure;
        }

        public int size() {
            return minutes.length;
        }

        public double minutes(int from, int to) {
            return minutes[from][to];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Slice slice
                    && departure.equals(slice.departure)
                    && Arrays.deepEquals(minutes, slice.minutes);
        }

        @Override
        public int hashCode() {
            return 31 * departure.hashCode() + Arrays.deepHashCode(minutes);
        }
    }
}

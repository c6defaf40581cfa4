package dev.punctual.travel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Minutes between numbered locations on empty roads; infinite where there is no route. */
sealed interface FreeFlow {
    double minutes(int from, int to);

    /** The same as {@link #minutes}, but quicker in a loop that keeps {@code to} and changes {@code from}. */
    double minutesInto(int to, int from);

    /** Whether no route leads from some location to some other. */
    boolean hasMissingLegs();

    /**
     * Straight-line travel. Each time is computed when asked for, which is about as quick as reading a large table and
     * takes no memory.
     */
    final class GreatCircle implements FreeFlow {
        private static final double EARTH_RADIUS_KM = 6371;

        private final double[] unitVectors;
        private final double minutesPerRadian;

        GreatCircle(StraightLine line, List<Location> locations) {
            minutesPerRadian = EARTH_RADIUS_KM * line.detourFactor() / line.speedKmh() * 60;
            unitVectors = new double[3 * locations.size()];
            for (int i = 0; i < locations.size(); i++) {
                Coordinates point = Objects.requireNonNull(locations.get(i).coordinates());
                double lat = Math.toRadians(point.lat());
                double lon = Math.toRadians(point.lon());
                unitVectors[3 * i] = Math.cos(lat) * Math.cos(lon);
                unitVectors[3 * i + 1] = Math.cos(lat) * Math.sin(lon);
                unitVectors[3 * i + 2] = Math.sin(lat);
            }
        }

        @Override
        public double minutes(int from, int to) {
            double x = unitVectors[3 * from] - unitVectors[3 * to];
            double y = unitVectors[3 * from + 1] - unitVectors[3 * to + 1];
            double z = unitVectors[3 * from + 2] - unitVectors[3 * to + 2];
            double square = x * x + y * y + z * z;
            double chord = Math.sqrt(square);
            // The angle is 2 asin(chord / 2). Up to 300 km, its series is exact to 12 digits.
            return minutesPerRadian
                    * (square < 0.0025
                            ? chord * (1 + square * (1.0 / 24 + square * (3.0 / 640)))
                            : 2 * Math.asin(Math.min(1, chord / 2)));
        }

        @Override
        public double minutesInto(int to, int from) {
            return minutes(from, to);
        }

        @Override
        public boolean hasMissingLegs() {
            return false;
        }
    }

    /**
     * The rows and columns of a matrix that a problem uses. The search reads mostly short legs, so places that are near
     * each other get rows and columns that are too, and those legs stay in the processor's cache.
     */
    final class Table implements FreeFlow {
        private static final int PLACES_PER_CACHE_LINE = 8;

        private final int size;
        private final int[] rowOf;
        private final double[] byOrigin;
        private final double[] byDestination;
        private final boolean missingLegs;

        /** The minutes of one leg. */
        interface Legs {
            double minutes(int from, int to);
        }

        /** Builds the table for these rows of the matrix. With several slices, each pair gets its quickest time. */
        static Table of(TravelMatrix matrix, int[] rows) {
            return new Table(rows.length, (from, to) -> {
                double quickest = from == to ? 0 : TravelMatrix.UNREACHABLE;
                for (TravelMatrix.Slice slice : matrix.slices()) {
                    quickest = Math.min(quickest, slice.minutes(rows[from], rows[to]));
                }
                return quickest;
            });
        }

        Table(int size, Legs legs) {
            this.size = size;
            int[] places = IntStream.range(0, size).toArray();
            gatherNear(places, 0, size, legs);
            rowOf = new int[size];
            byOrigin = new double[size * size];
            double[] transposed = new double[size * size];
            for (int row = 0; row < size; row++) {
                rowOf[places[row]] = row;
                for (int column = 0; column < size; column++) {
                    byOrigin[row * size + column] = legs.minutes(places[row], places[column]);
                    transposed[column * size + row] = byOrigin[row * size + column];
                }
            }
            missingLegs = Arrays.stream(byOrigin).anyMatch(minutes -> minutes == TravelMatrix.UNREACHABLE);
            byDestination = Arrays.equals(byOrigin, transposed) ? byOrigin : transposed;
        }

        /** Sorts a range of places along the line between two that are far apart, and then each half likewise. */
        private static void gatherNear(int[] places, int from, int to, Legs legs) {
            if (to - from <= PLACES_PER_CACHE_LINE) {
                return;
            }
            int one = furthest(places, from, to, places[from], legs);
            int other = furthest(places, from, to, one, legs);
            int[] sorted = Arrays.stream(places, from, to)
                    .boxed()
                    .sorted(Comparator.comparingDouble(place -> legs.minutes(one, place) - legs.minutes(other, place)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            System.arraycopy(sorted, 0, places, from, sorted.length);
            gatherNear(places, from, (from + to) / 2, legs);
            gatherNear(places, (from + to) / 2, to, legs);
        }

        private static int furthest(int[] places, int from, int to, int origin, Legs legs) {
            return Arrays.stream(places, from, to)
                    .boxed()
                    .max(Comparator.comparingDouble(place -> legs.minutes(origin, place)))
                    .orElseThrow();
        }

        @Override
        public double minutes(int from, int to) {
            return byOrigin[rowOf[from] * size + rowOf[to]];
        }

        @Override
        public double minutesInto(int to, int from) {
            return byDestination[rowOf[to] * size + rowOf[from]];
        }

        @Override
        public boolean hasMissingLegs() {
            return missingLegs;
        }
    }
}

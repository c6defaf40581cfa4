package dev.punctual.bench.road;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.RoadWork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** How right and how quick the matrices on roads are. */
public final class RoadMatrices {
    private static final int DEPARTURES = 2000;

    private RoadMatrices() {}

    public static void extracts() throws IOException {
        SensorSpeeds sensors = new SensorSpeeds();
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        for (String name : List.of("andorra", "monaco")) {
            BenchMap map = new BenchMap(PublicData.path("osm/" + name + ".osm.pbf"), sensors, ways -> ways);
            BiConsumer<String, Object> put =
                    (row, cell) -> rows.computeIfAbsent(row, unused -> new ArrayList<>(List.of(row)))
                            .add(cell);
            put.accept("Junctions", map.reference.junctions());
            put.accept("Import, s", Markdown.figure(map.importSeconds));
            put.accept(
                    "Hierarchies for traffic, s",
                    Markdown.figure(map.trafficSeconds) + " (" + (map.reference.hierarchies() - 1) + ")");
            put.accept(
                    "Free flow against GraphHopper, 1,000 pairs: largest difference, s",
                    Markdown.figure(againstGraphHopper(map)));
            List<BenchMap.Timed> small = IntStream.range(0, 7)
                    .mapToObj(seed -> map.matrix(map.busy, map.reference.points(100, seed), RoadWork.ALONE))
                    .toList();
            double median = small.stream()
                    .skip(2)
                    .mapToDouble(BenchMap.Timed::seconds)
                    .sorted()
                    .toArray()[2];
            put.accept(
                    "Within 1% of Dijkstra, leaving on the quarter hour",
                    errors(map, small.get(0).matrix(), true, DEPARTURES));
            long started = System.nanoTime();
            put.accept("The same, leaving at any time", errors(map, small.get(0).matrix(), false, DEPARTURES));
            double dijkstra = BenchMap.since(started) / DEPARTURES * 100 * WeekCurve.SLOTS;
            put.accept("100 x 100 x 672 on one thread, s", Markdown.figure(median));
            put.accept("Dijkstra from each origin and slot, times that", Markdown.figure(dijkstra / median));
            List<Coordinates> points = map.reference.points(1010, 9);
            BenchMap.Timed large = map.matrix(map.busy, points.subList(0, 1000), BenchMap.BOTH_THREADS);
            put.accept("1,000 x 1,000 x 672 on two threads, s", Markdown.figure(large.seconds()));
            put.accept("Its size in memory, MB", Markdown.figure(megabytes(large.matrix())));
            put.accept(
                    "Ten more places, s",
                    Markdown.figure(
                            map.matrix(map.busy, points, BenchMap.BOTH_THREADS).seconds()));
        }
        Markdown.header("", "Andorra", "Monaco");
        rows.values().forEach(row -> Markdown.row(row.toArray()));
    }

    private static double againstGraphHopper(BenchMap map) {
        List<Coordinates> points = map.reference.points(1000, 20);
        RoadMatrix matrix = map.matrix(map.free, points, BenchMap.BOTH_THREADS).matrix();
        return IntStream.range(0, points.size())
                .mapToDouble(from -> {
                    int to = (from + 1) % points.size();
                    double expected = map.freeReference.graphHopper(points.get(from), points.get(to))[0];
                    return expected == matrix.minutes(from, to, 0)
                            ? 0
                            : 60 * Math.abs(expected - matrix.minutes(from, to, 0));
                })
                .max()
                .orElseThrow();
    }

    static String errors(BenchMap map, RoadMatrix matrix, boolean onSlots, int departures) {
        RandomGenerator random = new SplittableRandom(1);
        List<Coordinates> points = matrix.points();
        double[] errors = IntStream.range(0, departures)
                .boxed()
                .flatMapToDouble(round -> {
                    int from = round % points.size();
                    double departure = onSlots ? 15 * random.nextInt(WeekCurve.SLOTS) : random.nextDouble(10_080);
                    double[] expected = map.reference.dijkstra(points.get(from), points, departure);
                    return IntStream.range(0, points.size())
                            .filter(to -> expected[to] > 0 && Double.isFinite(expected[to]))
                            .mapToDouble(to -> Math.abs(matrix.minutes(from, to, departure) / expected[to] - 1));
                })
                .sorted()
                .toArray();
        return Markdown.fixed(
                        100.0
                                * Arrays.stream(errors)
                                        .filter(error -> error <= 0.01)
                                        .count()
                                / errors.length,
                        2) + "% (worst " + Markdown.fixed(100 * errors[errors.length - 1], 1) + "%)";
    }

    /** Estimates the matrix's size in memory, including each array's header, padding and reference. */
    private static double megabytes(RoadMatrix matrix) {
        int size = matrix.points().size();
        return IntStream.range(0, size * size)
                        .mapToObj(pair -> matrix.curve(pair / size, pair % size))
                        .mapToLong(curve -> 4 + (curve == null ? 0 : (curve.length + 23) & ~7))
                        .sum()
                / 1e6;
    }
}

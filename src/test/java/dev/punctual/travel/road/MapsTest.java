package dev.punctual.travel.road;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.PointList;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.SpeedFiles;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.Unassigned;
import dev.punctual.planning.Planner;
import dev.punctual.search.SearchThreads;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.Roads;
import dev.punctual.travel.Travel;
import dev.punctual.travel.WeekCurve;
import dev.punctual.travel.road.cache.CacheFolder;
import dev.punctual.travel.road.cache.MatrixCache;
import dev.punctual.travel.road.network.RoadNetwork;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks routing and caching on small generated maps, against GraphHopper and plain Dijkstra. */
class MapsTest {
    private static final Roads FREE = Roads.of(Town.MAP);
    private static final Roads BUSY = new Roads(Town.MAP, "speeds.csv", 500);

    @TempDir
    Path folder;

    private final List<String> stages = new ArrayList<>();

    private final RoadWork watched = new RoadWork() {
        @Override
        public void stage(String description) {
            stages.add(description);
        }
    };

    private Maps maps() {
        return Maps.cachedIn(folder.resolve("cache")).withFiles(folder::resolve, SpeedFiles::read);
    }

    private RoadMatrix matrix(Maps maps, Roads roads, List<Coordinates> points) {
        return (RoadMatrix) maps.resolve(roads, points, watched);
    }

    private static double minutes(RoadMatrix matrix, Coordinates from, Coordinates to, double departure) {
        return matrix.minutes(matrix.indexOf(from), matrix.indexOf(to), departure);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void freeFlowEqualsGraphHoppersOwnAnswers(long seed) throws IOException {
        Town.write(folder, seed);
        Maps maps = maps();
        List<Coordinates> points = Town.points(50, seed);
        RoadMatrix matrix = matrix(maps, FREE, points);
        RoadReference reference = new RoadReference(maps, FREE, List.of());
        for (int from = 0; from < points.size(); from++) {
            for (int to = 0; to < points.size(); to++) {
                double[] expected = reference.graphHopper(points.get(from), points.get(to));
                assertThat(matrix.minutes(from, to, 0)).isCloseTo(expected[0], within(1e-3));
                assertThat(expected[0] == Double.POSITIVE_INFINITY ? 0 : WeekCurve.km(matrix.curve(from, to)))
                        .isCloseTo(expected[1], within(2e-3));
            }
        }
    }

    @Test
    void keepsToOneWayStreetsAndTurnRestrictions() throws IOException {
        // A square of 1 km sides, A B C D, with tails before A and after B. A to D is one-way, and the tail may not
        // turn into it.
        OsmFile osm = new OsmFile();
        double km = 1 / 111.195;
        int[] n = Stream.of("0,-1", "0,0", "0,1", "1,1", "1,0", "0,2")
                .map(at -> at.split(",", 2))
                .mapToInt(at -> osm.node(km * Double.parseDouble(at[0]), km * Double.parseDouble(at[1])))
                .toArray();
        int tail = osm.way("highway=primary", n[0], n[1]);
        osm.way("highway=primary", n[1], n[2]);
        osm.way("highway=primary", n[2], n[3], n[4]);
        osm.way("highway=primary", n[2], n[5]);
        osm.forbid(tail, n[1], false, osm.way("highway=primary oneway=yes", n[1], n[4]));
        osm.write(folder.resolve(Town.MAP));
        RoadMatrix matrix =
                matrix(maps(), FREE, List.of(new Coordinates(0, -km), new Coordinates(0, 0), new Coordinates(km, 0)));
        assertThat(WeekCurve.km(matrix.curve(1, 2))).isCloseTo(1, within(0.01));
        assertThat(WeekCurve.km(matrix.curve(2, 1))).isCloseTo(3, within(0.01));
        assertThat(WeekCurve.km(matrix.curve(0, 2))).isCloseTo(4, within(0.01));
    }

    /** Every third way has its own rush hour, main roads have a speed limit, and the rest vary mildly. */
    private List<SpeedProfile> writeSpeeds(long seed) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        List<SpeedProfile> profiles = new ArrayList<>();
        for (int way = 1; way < 260; way += 3) {
            double peak = random.nextDouble(28, 72);
            double depth = random.nextDouble(0.8);
            profiles.add(profile(
                    Integer.toString(way),
                    SpeedProfile.Unit.KMH,
                    slot -> 40 * (1 - depth * Math.exp(-Math.pow((slot % 96 - peak) / 8, 2)))));
        }
        profiles.add(profile("primary", SpeedProfile.Unit.KMH, slot -> 55 + 25 * Math.sin(slot * Math.PI / 48)));
        profiles.add(profile("all", SpeedProfile.Unit.SHARE, slot -> 0.9 + 0.1 * Math.cos(slot * Math.PI / 24)));
        return SpeedFiles.read(Files.write(folder.resolve("speeds.csv"), SpeedFiles.write(profiles)));
    }

    private static SpeedProfile profile(String road, SpeedProfile.Unit unit, IntToDoubleFunction speed) {
        return new SpeedProfile(
                new SpeedProfile.Scope(road, SpeedProfile.Direction.BOTH),
                unit,
                IntStream.range(0, 672).mapToDouble(speed).toArray());
    }

    @Test
    void trafficAgreesWithDijkstraAndChangesTheRoute() throws IOException {
        Town.write(folder, 4);
        Maps maps = maps();
        RoadReference reference = new RoadReference(maps, BUSY, writeSpeeds(4));
        List<Coordinates> points = Town.points(30, 4);
        RoadMatrix matrix = matrix(maps, BUSY, points);
        RandomGenerator random = new SplittableRandom(4);
        int far = 0;
        for (int round = 0; round < 300; round++) {
            int from = round % points.size();
            double departure = round < 30 ? 10_079 : random.nextDouble(10_080);
            double[] expected = reference.dijkstra(points.get(from), points, departure);
            for (int to = 0; to < points.size(); to++) {
                assertThat(matrix.minutes(from, to, departure)).isCloseTo(expected[to], withinPercentage(4));
                far += Math.abs(matrix.minutes(from, to, departure) - expected[to]) > 0.01 * expected[to] ? 1 : 0;
            }
        }
        assertThat(far).isLessThan(3 * points.size());
        LocalDateTime monday = LocalDateTime.of(2027, 1, 11, 0, 0);
        assertThat(IntStream.range(0, 24)
                        .mapToObj(hour -> maps.line(
                                BUSY,
                                new Coordinates(52.501, 13.403),
                                new Coordinates(52.519, 13.43),
                                monday.plusHours(hour)))
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    @Test
    void aLineFollowsTheRoadsAndIsAsLongAsTheLeg() throws IOException {
        Town.write(folder, 5);
        Maps maps = maps();
        List<Coordinates> points = Town.points(15, 5);
        RoadMatrix matrix = matrix(maps, FREE, points);
        for (int pair = 0; pair < points.size() * points.size(); pair++) {
            int from = pair / points.size();
            int to = pair % points.size();
            PointList line = new PointList();
            maps.line(FREE, points.get(from), points.get(to), LocalDateTime.of(2027, 1, 11, 8, 0))
                    .forEach(point -> line.add(point.lat(), point.lon()));
            assertThat(DistancePlaneProjection.DIST_PLANE.calcDistance(line) / 1000)
                    .isCloseTo(WeekCurve.km(matrix.curve(from, to)), within(2e-3));
        }
    }

    @Test
    void newPlacesCostOnlyTheirRowsAndColumnsEvenInAnotherProcess() throws IOException {
        Town.write(folder, 6);
        writeSpeeds(6);
        RoadNetwork network = maps().network(BUSY, RoadWork.ALONE);
        AtomicInteger pairs = new AtomicInteger();
        Router counting = new Router() {
            @Override
            public Map<Coordinates, String> faults(List<Coordinates> points, double metres, RoadWork work) {
                return network.faults(points, metres, work);
            }

            @Override
            public byte[][][] legs(
                    List<Coordinates> origins, List<Coordinates> destinations, double metres, RoadWork work) {
                pairs.addAndGet(origins.size() * destinations.size());
                return network.legs(origins, destinations, metres, work);
            }
        };
        List<Coordinates> points = Town.points(50, 6).subList(0, 40);
        Function<List<Coordinates>, RoadMatrix> afresh =
                wanted -> new MatrixCache(folder.resolve("matrices")).get(wanted, 500, () -> counting, RoadWork.ALONE);
        assertThat(afresh.apply(points.subList(10, 40)).points()).hasSize(30);
        RoadMatrix grown = afresh.apply(points);
        assertThat(afresh.apply(points.subList(5, 20)).points()).containsAll(points.subList(5, 20));
        assertThat(pairs).hasValue(40 * 40);
        RoadMatrix whole = matrix(maps(), BUSY, points);
        points.forEach(from -> points.forEach(to -> assertThat(minutes(grown, from, to, 500))
                .isCloseTo(minutes(whole, from, to, 500), withinPercentage(1.5))));

        Path file = CacheFolder.list(folder.resolve("matrices"), name -> true).get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2]++;
        Files.write(file, bytes);
        assertThat(afresh.apply(points).points()).isEqualTo(points);
        assertThat(pairs).as("a damaged file is not believed").hasValue(2 * 40 * 40);
    }

    @Test
    void aNewMapOrProfileIsNeverAnsweredFromTheCache() throws IOException {
        Town.write(folder, 7);
        Files.writeString(folder.resolve("speeds.csv"), "time,speedShare\n00:00,0.5\n");
        List<Coordinates> points = Town.points(10, 7);
        Maps maps = maps();
        double slow = matrix(maps, BUSY, points).minutes(1, 2, 0);
        assertThat(stages).anyMatch(stage -> stage.contains("step 3 of 3"));
        assertThat(slow).isCloseTo(2 * matrix(maps, FREE, points).minutes(1, 2, 0), withinPercentage(0.1));
        stages.clear();
        assertThat(matrix(maps(), BUSY, points).minutes(1, 2, 0)).isEqualTo(slow);
        assertThat(stages).as("not even the map is loaded").isEmpty();

        Files.writeString(folder.resolve("speeds.csv"), "time,speedShare\n00:00,0.25\n");
        assertThat(matrix(maps, BUSY, points).minutes(1, 2, 0)).isCloseTo(2 * slow, withinPercentage(0.1));
        Town.write(folder, 8);
        assertThat(matrix(maps, BUSY, points).minutes(1, 2, 0)).isNotCloseTo(2 * slow, withinPercentage(0.1));
        assertThat(CacheFolder.list(folder.resolve("cache"), name -> !name.endsWith(".lock")))
                .hasSize(1);
    }

    @Test
    void anInterruptedImportLeavesNothingBroken() throws IOException {
        Town.write(folder, 9);
        writeSpeeds(9);
        List<Coordinates> points = Town.points(5, 9);
        for (String stage : List.of("step 2 of 3", "traffic, step 2")) {
            RoadWork impatient = new RoadWork() {
                @Override
                public void stage(String description) {
                    stages.add(description);
                }

                @Override
                public boolean cancelled() {
                    return stages.stream().anyMatch(seen -> seen.contains(stage));
                }
            };
            stages.clear();
            assertThatThrownBy(() -> maps().resolve(BUSY, points, impatient)).isInstanceOf(CancellationException.class);
            assertThat(maps().isReady(BUSY)).isFalse();
        }
        double expected = matrix(maps(), BUSY, points).minutes(1, 2, 500);
        assertThat(matrix(maps(), new Roads(Town.MAP, "speeds.csv", 400), points)
                        .minutes(1, 2, 500))
                .as("from stored hierarchies")
                .isEqualTo(expected);

        // This is what a killed process leaves behind.
        Path imported = CacheFolder.list(folder.resolve("cache"), name -> !name.endsWith(".lock"))
                .get(0);
        Files.writeString(
                Files.move(imported, imported.resolveSibling(imported.getFileName() + ".partial"))
                        .resolve("edges"),
                "half");
        assertThat(matrix(maps(), BUSY, points).minutes(1, 2, 500)).isEqualTo(expected);
    }

    @Test
    void manyThreadsShareOneImportAndGetTheSameAnswers() throws IOException {
        Town.write(folder, 10);
        writeSpeeds(10);
        Maps maps = maps();
        List<Coordinates> points = Town.points(12, 10);
        double[] sums = new double[6];
        ExecutorService pool = Executors.newCachedThreadPool();
        new SearchThreads(pool, sums.length).run(thread -> {
            RoadMatrix matrix =
                    (RoadMatrix) maps.resolve(new Roads(Town.MAP, "speeds.csv", 400 + thread), points, RoadWork.ALONE);
            sums[thread] = points.stream()
                    .mapToDouble(to -> minutes(matrix, points.get(1), to, 480))
                    .sum();
        });
        pool.shutdown();
        assertThat(sums).containsOnly(sums[0]);
        assertThat(sums[0]).isPositive().isFinite();
    }

    @Test
    void aPlaceOffTheRoadsIsNamedAndTheRestIsPlanned() throws IOException {
        Town.write(folder, 11);
        Instant eight = Instant.parse("2027-01-11T08:00:00Z");
        Problem problem = Problem.of(
                        ZoneOffset.UTC,
                        List.of(Technician.of("t")),
                        List.of(Shift.builder("s", "t", eight, eight.plusSeconds(28_800), Location.at(52.5, 13.4))
                                .build()),
                        List.of(
                                Request.builder("near", Location.at(52.51, 13.42))
                                        .duration(new Fixed(10))
                                        .build(),
                                Request.builder("lake", Location.at(52.54, 13.42))
                                        .duration(new Fixed(10))
                                        .build()))
                .withTravel(Travel.of(FREE));
        Plan plan = new Planner(Runnable::run, 1, maps()).solve(problem);
        assertThat(plan.unassigned())
                .singleElement()
                .matches(left -> left.reason() == Unassigned.Reason.UNREACHABLE
                        && left.detail().contains("500 m"));
        assertThat(plan.warnings()).singleElement().asString().startsWith("requests[id=lake].location");
        assertThat(plan.summary().travelKm()).isBetween(2 * 1.75, 2 * 3.5);
        assertThatThrownBy(() -> new Planner().solve(problem)).hasMessageContaining("no maps are set up");
    }

    @Test
    void refusesWhatIsNoMap() throws IOException {
        byte[] whole = Files.readAllBytes(Town.write(folder, 12));
        OsmFile paths = new OsmFile();
        paths.way("highway=footway", paths.node(0, 0), paths.node(0, 0.01));
        for (byte[] bytes : List.of(
                Arrays.copyOf(whole, whole.length / 2),
                "not a map".getBytes(UTF_8),
                new byte[0],
                Files.readAllBytes(paths.write(folder.resolve("paths"))))) {
            Files.write(folder.resolve(Town.MAP), bytes);
            assertThatThrownBy(() -> matrix(maps(), FREE, Town.points(2, 1)))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(Town.MAP)
                    .hasMessageNotContaining(folder.toString());
        }
        assertThatThrownBy(() -> Roads.of("../secret")).hasMessageContaining("without a folder");
    }
}

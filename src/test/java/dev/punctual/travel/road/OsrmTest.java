package dev.punctual.travel.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.NullNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.planning.Planner;
import dev.punctual.planning.TravelTable;
import dev.punctual.search.SearchListener;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import dev.punctual.travel.Osrm;
import dev.punctual.travel.RoadMatrix;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the OSRM client against a mock server that follows OSRM's documented behaviour. The mock has no road north of
 * 60 degrees, and none that leads west of longitude 0.
 */
class OsrmTest {
    private static final Osrm SOURCE = new Osrm(300);

    @TempDir
    Path cache;

    private final AtomicInteger calls = new AtomicInteger();
    private final AtomicInteger failures = new AtomicInteger();

    private HttpServer server;
    private int mostCells = 10_000;
    private boolean silent;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/table/v1/driving/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {

        server.stop(0);
    }

    private void answer(HttpExchange call) throws IOException {
        calls.incrementAndGet();
        if (silent) {
            return;
        }
        Map<String, String[]> query = Stream.of(call.getRequestURI().getQuery().split("&", -1))
                .collect(Collectors.toMap(pair -> pair.split("=", 2)[0], pair -> pair.split("=", 2)[1].split(";", -1)));
        List<double[]> points = Stream.of(
                        call.getRequestURI().getPath().replaceFirst(".*/", "").split(";", -1))
                .map(point -> Stream.of(point.split(",", 2))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        Function<String, List<double[]>> chosen = name -> Stream.of(query.get(name))
                .map(index -> points.get(Integer.parseInt(index)))
                .toList();
        List<double[]> to = chosen.apply("destinations");
        String code = query.get("sources").length * to.size() > mostCells
                ? "TooBig"
                : query.containsKey("radiuses") && points.stream().anyMatch(point -> point[1] > 60)
                        ? "NoSegment"
                        : "Ok";
        // Eastwards takes twice as long, so that lon and lat, or the two ends, cannot be swapped unseen.
        List<List<Object>> table = chosen.apply("sources").stream()
                .map(from -> to.stream()
                        .<Object>map(end -> end[0] < 0 && from[0] >= 0
                                ? NullNode.instance
                                : 6000 * Math.max(2 * (end[0] - from[0]), from[0] - end[0]))
                        .toList())
                .toList();
        byte[] body = Json.compact(new JsonBuilder()
                .put("code", code)
                .put("durations", table)
                .put("distances", table)
                .build());
        call.sendResponseHeaders(failures.getAndDecrement() > 0 ? 503 : code.equals("Ok") ? 200 : 400, body.length);
        try (OutputStream out = call.getResponseBody()) {
            out.write(body);
        }
    }

    private Maps maps() {
        return Maps.cachedIn(cache)
                .withOsrm(
                        URI.create("http://127.0.0.1:" + server.getAddress().getPort()),
                        Duration.ofMillis(silent ? 100 : 30_000));
    }

    private static List<Coordinates> row(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Coordinates(50, 0.01 * i))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 900})
    void tilesLargeTablesAndAsksOnlyOnce(int cells) {
        mostCells = cells;
        RoadMatrix matrix = (RoadMatrix) maps().resolve(SOURCE, row(130), RoadWork.ALONE);
        for (int pair = 0; pair < 130 * 130; pair++) {
            int east = pair % 130 - pair / 130;
            assertThat(matrix.minutes(pair / 130, pair % 130, 0)).isCloseTo(Math.max(2 * east, -east), within(1e-3));
        }
        int before = calls.get();
        maps().resolve(SOURCE, row(120), RoadWork.ALONE);
        assertThat(calls).hasValue(before);
    }

    @Test
    void onePointWithoutARoadOrARouteLosesOnlyItselfAndTrafficGoesOnTop() {
        List<Location> places = Stream.of("50,0.1", "50,0.2", "70,0.1", "50,-0.1")
                .map(at -> new Location(
                        at,
                        new Coordinates(
                                Double.parseDouble(at.split(",", 2)[0]), Double.parseDouble(at.split(",", 2)[1]))))
                .toList();
        Travel travel = Travel.of(SOURCE)
                .withTraffic(new TrafficProfile(List.of(new TrafficProfile.Point(null, LocalTime.NOON, 1.5))));
        TravelTable table = new Planner(Runnable::run, 1, maps()).matrix(travel, places, SearchListener.NONE);
        assertThat(table.minutes(0, 1, 480)).isCloseTo(30, within(1e-3));
        assertThat(table.km(1, 0)).isCloseTo(0.6, within(1e-3));
        assertThat(List.of(table.freeFlowMinutes(0, 2), table.freeFlowMinutes(0, 3)))
                .containsOnly(TravelMatrix.UNREACHABLE);
        assertThat(table.warnings()).singleElement().asString().contains("70,0.1", "300 m");
    }

    @Test
    void triesAgainButNotForEver() {
        failures.set(2);
        assertThat(((RoadMatrix) maps().resolve(SOURCE, row(2), RoadWork.ALONE)).minutes(1, 0, 0))
                .isCloseTo(1, within(1e-3));
        calls.set(0);
        silent = true;
        assertThatThrownBy(() -> maps().resolve(SOURCE, row(3), RoadWork.ALONE))
                .isInstanceOf(TravelUnavailableException.class)
                .hasMessageContaining("3 attempts")
                .hasMessageNotContaining("127.0.0.1");
        assertThat(calls).hasValue(3);
    }
}

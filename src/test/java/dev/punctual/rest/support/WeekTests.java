package dev.punctual.rest.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/**
 * Tests in which the clock stands on Monday 11 January 2027 at 07:00, and technicians a and b work three days from
 * then.
 */
public abstract class WeekTests extends ServerTests {
    @BeforeEach
    void hire() {
        setClock("2027-01-11T07:00");
        String shifts = Stream.of("a", "b")
                .flatMap(who -> Stream.of(11, 12, 13)
                        .map(day ->
                                "{'id': '%1$s%2$d', 'technicianId': '%1$s', 'start': '2027-01-%2$dT08:00', 'end': '2027-01-%2$dT12:00', 'from': {'lat': 52.5, 'lon': %3$s}}"
                                        .formatted(who, day, who.equals("a") ? "13.41" : "13.35")))
                .collect(Collectors.joining(", "));
        post(200, "imports", "'technicians': [{'id': 'a'}, {'id': 'b'}], 'shifts': [" + shifts + "]");
    }

    /** A request at the place where technician a starts. */
    public static String job(String id, int minutes, String... fields) {
        return Stream.concat(
                        Stream.of(
                                "'id': '%s', 'location': {'lat': 52.5, 'lon': 13.41}, 'duration': {'type': 'fixed', 'minutes': %d}"
                                        .formatted(id, minutes)),
                        Stream.of(fields))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    public static String window(int day, String from, String to) {
        return "{'earliestStart': '2027-01-%dT%s', 'latestStart': '2027-01-%dT%s'}".formatted(day, from, day, to);
    }

    public JsonNode list(String query, String... jobs) {
        return post(200, "imports" + query, "'requests': [" + String.join(", ", jobs) + "]");
    }

    public JsonNode call(int status, String method, String path, String json) {
        return expect(status, method, territory + "/" + path, json.replace('\'', '"'));
    }

    public JsonNode read(String path) {
        return get(territory + "/" + path);
    }

    /** Plans and publishes these days, and gives the run. */
    public JsonNode plan(int from, int to) throws InterruptedException {
        return finish(post(
                202,
                "runs",
                "'from': '2027-01-%d', 'to': '2027-01-%d', 'publish': true, 'options': {'iterations': 200}"
                        .formatted(from, to)));
    }

    public JsonNode replan(String fields) throws InterruptedException {
        return finish(post(
                202,
                "replans",
                "'publish': true, 'options': {'iterations': 200}" + (fields.isEmpty() ? "" : ", " + fields)));
    }

    private JsonNode finish(JsonNode run) throws InterruptedException {
        JsonNode finished = await(territory + "/runs/" + run.get("id").asText(), "succeeded");
        assertThat(finished.get("published").asBoolean())
                .as("%s is published", finished)
                .isTrue();
        return finished;
    }

    /** Sends a field event, and sets the clock to its time, such as {@code 11T08:00}. */
    public JsonNode report(String type, String time, String requestId, String technicianId, String... fields) {
        setClock("2027-01-" + time);
        return post(
                200,
                "events",
                Stream.concat(
                                Stream.of("'type': '%s', 'time': '2027-01-%s', 'requestId': '%s', 'technicianId': '%s'"
                                        .formatted(type, time, requestId, technicianId)),
                                Stream.of(fields))
                        .collect(Collectors.joining(", ")));
    }

    /** By request, its shift and median start, such as {@code a11 08:00}, or else its reason. */
    public static Map<String, String> places(JsonNode plan) {
        Map<String, String> places = new TreeMap<>();
        BiConsumer<JsonNode, String> note =
                (item, place) -> assertThat(places.put(item.get("requestId").asText(), place))
                        .as("a second place")
                        .isNull();
        plan.get("routes")
                .forEach(route -> route.get("visits")
                        .forEach(visit -> note.accept(
                                visit,
                                route.get("shiftId").asText() + " "
                                        + visit.at("/start/p50").asText().substring(11, 16))));
        plan.get("unassigned")
                .forEach(left -> note.accept(left, left.get("reason").asText()));
        return places;
    }

    /** Whether a GET with the tag of an earlier one is answered as unchanged. */
    public boolean stillHas(String path, String tag) {
        return api.send("GET", path, new byte[0], "If-None-Match", tag).statusCode() == 304;
    }

    public String tagOf(String path) {
        return api.send("GET", path, new byte[0]).headers().firstValue("ETag").orElseThrow();
    }
}

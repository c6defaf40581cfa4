package dev.punctual.rest.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.Promised;
import dev.punctual.format.Json;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.WeekTests;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The server of these tests starts on the dump of the first release, and must give all that that release gave. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StoredDataIT extends ServerTests {
    private static final String STORED = "territories/stored";

    @Test
    @Order(1)
    void everyAnswerOfTheFirstReleaseIsStillGiven() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Promised.FOLDER.resolve("answers-0.1.0.jsonl")));
        lines.addAll(Files.readAllLines(Promised.FOLDER.resolve("answers-0.1.0-moves.jsonl")));
        assertThat(lines).hasSizeGreaterThan(20);
        for (String line : lines) {
            JsonNode kept = Json.parse(utf8(line));
            String path = kept.get("path").asText();
            assertHolds(api.get(path), kept.get("answer"), path);
        }
        assertThat(api.withKey("punctual_example")
                        .get("me")
                        .at("/territories/stored")
                        .asText())
                .isEqualTo("viewer");
        assertThat(get(STORED + "/live?at=2100-01-11T12:00").findValuesAsText("state"))
                .contains("finished");
    }

    /** This test runs second, because it changes what the first test reads. */
    @Test
    @Order(2)
    void itsPlanIsTheScheduleItsBookingsArePromisesAndItsPinsStay() throws InterruptedException {
        String firm = "territories/stored-moves";
        Map<String, String> stored = WeekTests.places(get(firm + "/plans/current"));
        assertThat(WeekTests.places(get(firm + "/schedule"))).isEqualTo(stored);
        assertThat(get(firm + "/requests")
                        .get("items")
                        .valueStream()
                        .filter(request -> request.has("promise"))
                        .map(request -> request.get("id").asText()))
                .containsExactly("booked", "booked-long-ago");
        assertThat(get(firm + "/changes").findValuesAsText("id")).contains("moved", "a11");

        // The ERP sends a booked request as it knows it, and a job that would fill a shift.
        String vip = request("\"id\": \"%s\", \"priority\": 1000, \"pin\": {\"start\": \"2100-01-12T08:50\"}")
                .replace("20}", "400}");
        expect(
                200,
                "POST",
                firm + "/imports",
                "{\"requests\": [%s, %s]}".formatted(request("\"id\": \"booked\""), vip.formatted("vip")));
        String run = expect(
                        202,
                        "POST",
                        firm + "/runs",
                        "{\"from\": \"2100-01-12\", \"to\": \"2100-01-12\", \"publish\": true, \"options\": {\"iterations\": 200}}")
                .get("id")
                .asText();
        assertThat(await(firm + "/runs/" + run, "succeeded").get("published").asBoolean())
                .isTrue();
        Map<String, String> now = WeekTests.places(get(firm + "/schedule"));
        assertThat(now.get("booked")).endsWith("12 14:00");
        assertThat(now.get("booked-long-ago")).endsWith("12 09:00");
        assertThat(now.get("moved")).startsWith("b12");
        assertThat(now).containsEntry("plain", stored.get("plain"));
    }

    /** Asserts that a response still has everything that the first release gave. It may have more fields. */
    private static void assertHolds(JsonNode now, JsonNode then, String path) {
        if (then.isObject()) {
            then.forEachEntry((name, field) -> assertHolds(now.path(name), field, path + "." + name));
        } else if (then.isArray()) {
            assertThat(now).as(path).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(i -> assertHolds(now.get(i), then.get(i), path + "[" + i + "]"));
        } else if (then.isNumber() && now.isNumber()) {
            assertThat(now.asDouble()).as(path).isCloseTo(then.asDouble(), within(1e-9 * Math.abs(then.asDouble())));
        } else {
            assertThat(now).as(path).isEqualTo(then);
        }
    }
}

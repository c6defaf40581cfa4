package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.Promised;
import dev.punctual.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The server of these tests starts on the dump of the first release, and must give all that that release gave. */
class StoredDataIT extends ServerTests {
    private static final String STORED = "territories/stored";

    @Test
    void everyAnswerOfTheFirstReleaseIsStillGiven() throws IOException {
        List<String> lines = Files.readAllLines(Promised.FOLDER.resolve("answers-0.1.0.jsonl"));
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

    /** A later release may add fields. */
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

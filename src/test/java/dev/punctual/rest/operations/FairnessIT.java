package dev.punctual.rest.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.rest.support.WeekTests;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests that long runs do not shut out other work. The test server has one worker for each kind of run. */
class FairnessIT extends WeekTests {
    private static final String ENDLESS = "\"options\": {\"seconds\": 300, \"idleIterations\": 1000000000000}";

    @Test
    void shortWorkPassesALongRunAndTerritoriesTakeTurns() throws InterruptedException {
        list("", job("x", 30), job("y", 30).replace("13.41", "13.5"));
        plan(11, 11);
        String working = start(ENDLESS);
        api.await(working, run -> run.has("search"));
        List<String> waiting = Stream.generate(() -> start(ENDLESS)).limit(3).toList();

        replan("");
        await(start("\"options\": {\"seconds\": 0.2}"), "succeeded");

        // The queue is full, but not for a territory that has nothing in it.
        String other = territory + "-other";
        expect(201, "PUT", other, "{\"timeZone\": \"UTC\"}");
        String late = other + "/runs/"
                + expect(202, "POST", other + "/runs", order("\"options\": {\"iterations\": 1}"))
                        .get("id")
                        .asText();
        expect(202, "DELETE", working, "");
        await(late, "succeeded");
        api.await(waiting.get(0), run -> run.has("search"));
        assertThat(get(waiting.get(2)).get("status").asText()).isEqualTo("queued");
        expect(204, "DELETE", territory, "");
    }
}

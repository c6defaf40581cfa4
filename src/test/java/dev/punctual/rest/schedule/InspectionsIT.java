package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.PlanJson;
import dev.punctual.launcher.Field;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Visit;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.WeekTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A week of 1,000 requests with durations from real inspections, from one night to the next. */
class InspectionsIT extends ServerTests {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");

    private static Instant at(String time) {
        return LocalDateTime.parse("2027-01-" + time).atZone(ZONE).toInstant();
    }

    @Test
    void theSecondNightKeepsEveryPromiseOfTheFirst() throws IOException, InterruptedException {
        String data = System.getProperty("punctual.data", "");
        assumeFalse(data.isEmpty(), "needs the public data");
        byte[] week = Files.readAllBytes(Path.of(data, "inspections", "week.json"));
        setClock(at("10T20:00"));
        expect(200, "PUT", territory, """
                {"timeZone": "America/New_York", "autoPromise": {"daysAhead": 2, "windowMinutes": 120},
                 "nightly": {"cron": "30 2 * * *", "days": 5, "seconds": 8, "publish": true}}""");
        expect(200, "POST", territory + "/imports", week);
        Plan first = night("11T02:30", 1);
        Map<String, JsonNode> promised = promises("planned");
        assertThat(promised).hasSizeGreaterThan(400);

        RandomGenerator random = new SplittableRandom(1);
        List<FieldEvent> events = new ArrayList<>(Field.play(
                first,
                at("12T00:00"),
                visit -> visit.duration().distribution().toPhaseType().sample(random)));
        Set<String> done = events.stream().map(FieldEvent::requestId).collect(Collectors.toSet());
        for (String hour : List.of("10", "13", "16", "23")) {
            Instant now = at("11T" + hour + ":00");
            setClock(now);
            expect(
                    200,
                    "POST",
                    territory + "/events",
                    Field.toJson(events.stream()
                            .filter(event -> event.time().isBefore(now))
                            .toList()));
            assertThat(expect(200, "POST", territory + "/imports", week)
                            .get("changed")
                            .asInt())
                    .isZero();
            assertThat(WeekTests.places(get(territory + "/live"))).hasSize(1000);
        }
        assertThat(get(territory + "/requests?status=done").findValuesAsText("id"))
                .containsExactlyInAnyOrderElementsOf(done)
                .hasSizeGreaterThan(100);

        Plan second = night("12T02:30", 2);
        Map<String, Visit> visits = second.routes().stream()
                .flatMap(route -> route.visits().stream())
                .collect(Collectors.toMap(Visit::requestId, visit -> visit));
        promised.keySet().removeAll(done);
        assertThat(promised).hasSizeGreaterThan(250).allSatisfy((id, window) -> {
            assertThat(visits).containsKey(id);
            assertThat(visits.get(id).start().p50())
                    .as(id)
                    .isBetween(time(window.get("earliestStart")), time(window.get("latestStart")));
        });
        assertThat(promises("open,planned")).containsAllEntriesOf(promised);
        assertThat(visits.keySet()).doesNotContainAnyElementsOf(done);
        assertThat(second.violations()).isEmpty();
        assertThat(second.summary().served() + done.size())
                .isGreaterThanOrEqualTo(first.summary().served());
        expect(204, "DELETE", territory, "");
    }

    private Plan night(String time, int number) throws InterruptedException {
        setClock(at(time));
        JsonNode runs = api.await(
                territory + "/runs", list -> list.findValues("finishedAt").size() == number);
        assertThat(runs.findValuesAsText("trigger")).containsOnly("nightly");
        assertThat(runs.findValuesAsText("published")).containsOnly("true");
        return PlanJson.read(get(territory + "/plans/current"));
    }

    private Map<String, JsonNode> promises(String statuses) {
        return get(territory + "/requests?status=" + statuses)
                .get("items")
                .valueStream()
                .filter(request -> request.has("promise"))
                .collect(Collectors.toMap(
                        request -> request.get("id").asText(),
                        request -> request.at("/promise/window"),
                        (one, same) -> one,
                        HashMap::new));
    }

    private static Instant time(JsonNode text) {
        return OffsetDateTime.parse(text.asText()).toInstant();
    }
}

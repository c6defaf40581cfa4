package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.ServerTests;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PublishingIT extends ServerTests {
    private static final String SHORT = "\"options\": {\"iterations\": 20}";

    private Map<String, String> statuses() {
        return get(territory + "/requests")
                .get("items")
                .valueStream()
                .collect(Collectors.toMap(
                        item -> item.get("id").asText(),
                        item -> item.get("status").asText()));
    }

    @Test
    void aPlanWhoseRecordsHaveChangedIsRefusedAndNamesThem() throws InterruptedException {
        importJson(SMALL);
        expect(201, "PUT", territory + "/requests/c", request(""));
        String plan = planOf(start(SHORT));
        expect(200, "PUT", territory + "/requests/a", request(""));
        expect(200, "PATCH", territory + "/requests/b", "{\"status\": \"cancelled\"}");
        expect(204, "DELETE", territory + "/requests/c", "");
        expect(204, "PUT", territory + "/traffic", "time,factor\n08:00,2\n");

        assertThat(faultPaths(409, "POST", plan + "/publish", ""))
                .containsExactly("travel", "requests[id=a]", "requests[id=b]", "requests[id=c]");
        assertThat(get(territory).has("currentPlanId")).isFalse();
        assertThat(statuses()).isEqualTo(Map.of("a", "open", "b", "cancelled"));
    }

    @Test
    void requestsGoThroughTheirLifeAndPlansShowWhatMoved() throws InterruptedException {
        importJson(SMALL);
        String first = planOf(start(SHORT));
        // None of these touches what the run read.
        importJson(SMALL);
        expect(204, "DELETE", territory + "/shifts/tue", "");
        expect(201, "PUT", territory + "/requests/c", request("\"after\": [\"a\"]"));
        expect(200, "POST", first + "/publish", "");
        importJson(SMALL);
        assertThat(statuses()).isEqualTo(Map.of("a", "planned", "b", "planned", "c", "open"));

        expect(200, "POST", territory + "/completions", "{\"requestId\": \"a\", \"minutes\": 50}");
        importJson(SMALL);
        expect(200, "PUT", territory + "/requests/b", request("\"pin\": {\"start\": \"2027-01-11T14:00\"}"));
        String second = planOf(start(SHORT));

        assertThat(get(second + "/changes")
                        .get("changes")
                        .valueStream()
                        .map(change -> change.get("requestId").asText() + " "
                                + change.get("kind").asText()))
                .containsExactly("a removed", "b rescheduled", "c added");
        expect(200, "POST", second + "/publish", "");
        assertThat(statuses()).isEqualTo(Map.of("a", "done", "b", "planned", "c", "planned"));
    }

    @Test
    void aBookingThatIsEditedDuringAPublishingRunIsPlannedAgain() throws InterruptedException, SQLException {
        importJson(SMALL);
        String run = start("\"publish\": true, \"options\": {\"seconds\": 4, \"idleIterations\": 1000000000000}");
        api.await(run, state -> state.has("search"));
        expect(200, "PUT", territory + "/requests/b", request("\"pin\": {\"start\": \"2027-01-11T14:00\"}"));

        JsonNode overtaken = await(run, "succeeded");
        JsonNode again = await(territory + "/runs/" + overtaken.get("nextRunId").asText(), "succeeded");

        assertThat(List.of(
                        overtaken.get("published").asBoolean(),
                        again.get("published").asBoolean()))
                .containsExactly(false, true);
        assertThat(get(territory + "/plans/current").toString()).contains("\"p50\":\"2027-01-11T14:00:00+01:00\"");

        // A century on, only the current plan and its run are left.
        sql("update run set finished_at = '1926-01-01' where territory_id = '"
                + get(territory).get("id").asText() + "' returning id");
        sql("update chore_queue set execution_time = now() where task_name = 'retention' returning 1");
        api.await(territory + "/runs", runs -> runs.get("items").size() == 1);
        assertThat(get(territory + "/plans").findValues("id")).containsExactly(again.get("planId"));
    }

    @Test
    void aRunDoesNotReplaceAPlanThatWasPublishedWhileItWaited() throws InterruptedException {
        importJson(SMALL);
        String chosen = planOf(start(SHORT));
        String blocker = start("\"options\": {\"seconds\": 300, \"idleIterations\": 1000000000000}");
        api.await(blocker, run -> run.has("search"));
        String waiting = start("\"publish\": true, " + SHORT);

        JsonNode chosenId = expect(200, "POST", chosen + "/publish", "").get("id");
        expect(202, "DELETE", blocker, "");

        String again = territory + "/runs/"
                + await(waiting, "succeeded").get("nextRunId").asText();
        assertThat(await(again, "succeeded").get("warmStartPlanId")).isEqualTo(chosenId);
    }

    @Test
    void daysWithoutShiftsDoNotWipeTheCurrentPlan() throws InterruptedException {
        importJson(SMALL);
        JsonNode good = await(start("\"publish\": true, " + SHORT), "succeeded").get("planId");

        String sunday = expect(
                        202,
                        "POST",
                        territory + "/runs",
                        "{\"from\": \"2027-01-17\", \"to\": \"2027-01-17\", \"publish\": true}")
                .get("id")
                .asText();

        assertThat(await(territory + "/runs/" + sunday, "succeeded")
                        .get("published")
                        .asBoolean())
                .isFalse();
        assertThat(get(territory).get("currentPlanId")).isEqualTo(good);
    }

    @Test
    void nightsThatWereMissedAreCaughtUpOnceFromTheCurrentPlan() throws InterruptedException, SQLException {
        setClock("2027-01-10T09:00");
        LocalDate tomorrow = LocalDate.of(2027, 1, 11);
        importJson(SMALL);
        String earlier = expect(
                        202,
                        "POST",
                        territory + "/runs",
                        "{\"from\": \"%s\", \"to\": \"%1$s\", \"publish\": true, %s}".formatted(tomorrow, SHORT))
                .get("id")
                .asText();
        JsonNode earlierPlanId =
                await(territory + "/runs/" + earlier, "succeeded").get("planId");
        String schedule =
                "{\"timeZone\": \"Europe/Berlin\", \"nightly\": {\"cron\": \"0 3 29 2 *\", \"days\": 4, \"seconds\": 1, \"publish\": true}}";
        JsonNode next = expect(200, "PUT", territory, schedule).get("nextNightlyAt");

        sql("update territory set next_nightly_at = '2020-02-29 03:00+01' where id = '"
                + get(territory).get("id").asText() + "' returning id");

        api.await(territory, state -> !state.get("currentPlanId").equals(earlierPlanId));
        JsonNode runs = get(territory + "/runs");
        assertThat(runs.findValuesAsText("trigger")).containsExactly("nightly", "api");
        assertThat(runs.at("/items/0/warmStartPlanId")).isEqualTo(earlierPlanId);
        assertThat(get(territory + "/plans/current").at("/summary/served").asInt())
                .isEqualTo(2);
        assertThat(get(territory).get("nextNightlyAt")).isEqualTo(next);
        assertThat(expect(200, "PUT", territory, "{\"timeZone\": \"UTC\", \"nightly\": {}}")
                        .has("nextNightlyAt"))
                .isFalse();
    }
}

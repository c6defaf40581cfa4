package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.WeekTests;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The published days, and the facts of a day that change them. */
class ScheduleIT extends WeekTests {
    private String csv(String path) {
        return new String(
                api.send("GET", territory + "/" + path + "/export?format=csv", new byte[0])
                        .body(),
                StandardCharsets.UTF_8);
    }

    private List<Double> learned() {
        return read("completions").findValues("minutes").stream()
                .map(JsonNode::asDouble)
                .toList();
    }

    @Test
    void eachDayKeepsItsOwnPlanAndExportsShowWhatIsTrue() throws InterruptedException {
        String monday = "'windows': [" + window(11, "08:00", "11:00") + "]";
        list(
                "",
                job("did", 30, monday),
                job("off", 30, monday),
                job("next", 30, "'windows': [" + window(12, "08:00", "09:00") + "]"));
        JsonNode first = plan(11, 11).get("planId");
        JsonNode second = plan(12, 12).get("planId");
        assertThat(read("schedule").get("days").findValues("planId")).containsExactly(first, second);
        assertThat(places(read("schedule?from=2027-01-12"))).containsOnly(entry("next", "a12 08:00"));
        assertThat(read("plans/current/changes").findValuesAsText("kind")).containsExactly("added");

        report("started", "11T08:00", "did", "a");
        report("finished", "11T08:30", "did", "a");
        call(200, "PATCH", "requests/off", "{'status': 'cancelled'}");
        assertThat(csv("schedule").lines().skip(1).map(row -> row.substring(0, row.indexOf(",a,"))))
                .containsExactly("done,2027-01-11", "planned,2027-01-12");
        assertThat(csv("plans/" + first.asText())).contains("done,2027-01-11").doesNotContain(",off,");
        assertThat(places(read("plans/" + first.asText()))).containsKey("off");
    }

    @Test
    void aJobThatIsPausedOvernightIsResumedAndLearnedWithoutTheNight() throws InterruptedException {
        list("", job("x", 200));
        plan(11, 11);
        report("started", "11T10:00", "x", "a");
        report("paused", "11T11:50", "x", "a");
        assertThat(read("live").findValuesAsText("state")).containsExactly("paused");

        setClock("2027-01-11T22:00");
        plan(12, 12);
        JsonNode rest = read("plans/current").at("/routes/0");
        assertThat(rest.get("shiftId").asText()).isEqualTo("a12");
        assertThat(rest.at("/visits/0/end/p50").asText()).startsWith("2027-01-12T09:30");
        assertThat(status("x")).isEqualTo("inProgress");

        report("resumed", "12T08:00", "x", "a");
        report("finished", "12T09:20", "x", "a");
        assertThat(learned()).containsExactly(190.0);
    }

    @Test
    void aClosedDoorLeadsToAReturnVisitAndTeachesNothing() throws InterruptedException {
        post(
                200,
                "bookings",
                "'request': " + job("x", 60, "'windows': [" + window(11, "08:00", "10:00") + "]") + ", 'window': "
                        + window(11, "08:00", "09:00"));
        report("started", "11T08:05", "x", "a");
        post(
                400,
                "events",
                "'type': 'notCompleted', 'time': '2027-01-11T08:15', 'requestId': 'x', 'technicianId': 'a'");
        String id = report("notCompleted", "11T08:15", "x", "a", "'reason': 'noAccess'")
                .at("/ids/0")
                .asText();
        assertThat(status("x")).isEqualTo("open");
        call(404, "GET", "requests/x/promise", "");

        // Taken back, the report leaves no trace.
        call(204, "DELETE", "events/" + id, "");
        assertThat(read("requests/x").has("promise")).isTrue();
        report("notCompleted", "11T08:15", "x", "a", "'reason': 'needsParts'", "'until': '2027-01-13T00:00'");
        plan(11, 13);
        assertThat(places(read("live"))).containsOnly(entry("x", "a13 08:00"));
        report("started", "13T08:00", "x", "a");
        report("finished", "13T08:45", "x", "a");
        assertThat(learned()).containsExactly(45.0);
        assertThat(read("requests/x/attempts").findValuesAsText("stage")).containsExactly("notCompleted", "finished");
    }

    @Test
    void aRunningJobIsHandedOver() throws InterruptedException {
        list("", job("x", 120));
        plan(11, 11);
        report("started", "11T08:00", "x", "a");
        setClock("2027-01-11T09:00");
        String move = "'requestId': 'x', 'shiftId': 'b11'";
        assertThat(post(400, "moves", move).get("detail").asText()).contains("handOver");
        JsonNode foreseen = post(200, "what-if", move + ", 'handOver': true").get("after");
        assertThat(read("events").get("items")).hasSize(1);
        assertThat(post(200, "moves", move + ", 'handOver': true").get("after")).isEqualTo(foreseen);
        assertThat(foreseen.at("/0/visits/0/duration/meanMinutes").asDouble()).isEqualTo(60);
        assertThat(places(read("live"))).containsOnly(entry("x", "b11 09:06"));

        report("started", "11T09:10", "x", "b");
        report("finished", "11T10:00", "x", "b");
        assertThat(learned()).containsExactly(110.0);
        assertThat(read("completions/x").has("technicianId")).isFalse();
    }

    @Test
    void aSickCallThatIsDatedBackBringsUpTheUnreportedVisits() throws InterruptedException {
        list(
                "",
                job(
                        "x",
                        30,
                        "'windows': [{'earliestStart': '08:00', 'latestStart': '09:00'}]",
                        "'dueDate': '2027-01-11'",
                        "'costPerDayLate': 9"));
        plan(11, 12);
        setClock("2027-01-11T10:00");
        assertThat(read("live").findValuesAsText("state")).containsExactly("unreported");
        post(200, "events", "'type': 'technicianOut', 'technicianId': 'a', 'time': '2027-01-11T07:30'");
        assertThat(read("outages").findValuesAsText("end")).containsExactly("2027-01-11T12:00:00+01:00");
        replan("");
        assertThat(places(read("live"))).containsOnly(entry("x", "a12 08:00"));
    }

    @Test
    void tagsChangeWithWhatTheyStandFor() throws InterruptedException {
        list("", job("x", 30));
        String settings = tagOf(territory);
        plan(11, 11);
        assertThat(stillHas(territory, settings)).isFalse();
        expect(200, "PUT", territory, utf8("{\"timeZone\": \"Europe/Berlin\"}"), "If-Match", settings);

        List<String> paths = Stream.of("/live", "/schedule", "/plans/current")
                .map(route -> territory + route)
                .toList();
        Map<String, String> tags = paths.stream().collect(Collectors.toMap(path -> path, this::tagOf));
        setClock("2027-01-11T07:30");
        assertThat(paths).allMatch(path -> stillHas(path, tags.get(path)));
        post(200, "moves", "'requestId': 'x', 'shiftId': 'b11'");
        assertThat(paths).noneMatch(path -> stillHas(path, tags.get(path)));
    }

    @Test
    void retentionTakesNothingThatTheScheduleOrAStatusNeeds() throws InterruptedException, SQLException {
        setClock("2001-01-01T00:00");
        list("", job("old", 30, "'status': 'open'"), job("x", 30));
        post(200, "events", "'type': 'finished', 'time': '2001-01-01T00:00', 'requestId': 'old', 'technicianId': 'a'");
        plan(11, 11);
        post(200, "bookings", "'request': " + job("booked", 30) + ", 'window': " + window(11, "10:00", "11:00"));
        plan(12, 12);
        sql("update run set finished_at = '1926-01-01' where territory_id = '"
                + get(territory).get("id").asText() + "' returning id");
        sql("update chore_queue set execution_time = now() where task_name = 'retention' returning 1");
        api.await(territory + "/events", events -> events.get("items").isEmpty());

        list("", job("old", 30, "'status': 'open'", "'priority': 2"));
        assertThat(status("old")).isEqualTo("done");
        assertThat(places(read("schedule"))).containsOnlyKeys("x", "booked");
        assertThat(read("plans").get("items")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'method': 'exact'", "'method': 'sampling'", "'objective': 'robust'", "'objective': 'scenarios'"
            })
    void everyKindOfRunGoesOnFromTheWorkInHand(String kind) throws InterruptedException {
        post(200, "imports", "'scenarios': [{'id': 'calm'}]");
        list("", job("did", 20), job("running", 120), job("next", 30, "'requiredTechnicians': ['a']"));
        report("started", "11T08:00", "did", "b");
        report("finished", "11T08:20", "did", "b");
        report("started", "11T08:30", "running", "a");
        setClock("2027-01-11T09:00");
        String run = start(("'options': {'iterations': 50, " + kind + "}").replace('\'', '"'));
        assertThat(places(get(planOf(run))))
                .containsOnly(entry("did", "b11 08:00"), entry("running", "a11 08:30"), entry("next", "a11 10:30"));
    }
}

package dev.punctual.rest.schedule;

import static dev.punctual.rest.support.WeekTests.job;
import static dev.punctual.rest.support.WeekTests.places;
import static dev.punctual.rest.support.WeekTests.window;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.ServerTests;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rosters on the server. It is Monday 4 January 2027 at noon, and technician a works from Monday to Friday. */
class RostersIT extends ServerTests {
    private static final String WEEKDAYS = """
            {'hours': [{'days': ['mon', 'tue', 'wed', 'thu', 'fri'], 'start': '08:00', 'end': '16:00', 'maxVisits': 9,
             'breaks': [{'earliestStart': '12:00', 'latestStart': '13:00', 'minutes': 30}]}]}""";

    @BeforeEach
    void hire() {
        settings(200, "'startPlace': {'lat': 52.5, 'lon': 13.41}");
        call(201, "PUT", "technicians/a", "{}");
        call(201, "PUT", "rosters/a", WEEKDAYS);
    }

    @AfterEach
    void close() {
        expect(204, "DELETE", territory, "");
    }

    private JsonNode call(int status, String method, String path, String json) {
        return expect(status, method, territory + "/" + path, json.replace('\'', '"'));
    }

    private JsonNode read(String path) {
        return get(territory + "/" + path);
    }

    private JsonNode settings(int status, String fields) {
        return expect(status, "PUT", territory, ("{'timeZone': 'Europe/Berlin', " + fields + "}").replace('\'', '"'));
    }

    private List<String> shiftIds(String from, String to) {
        return read("shifts?from=" + from + "&to=" + to)
                .get("items")
                .valueStream()
                .map(shift -> shift.get("id").asText())
                .toList();
    }

    private String endOf(String shiftId) {
        return read("shifts/" + shiftId).get("end").asText().substring(11, 16);
    }

    private String run(String day, boolean publish) throws InterruptedException {
        JsonNode run = post(
                202,
                "runs",
                "'from': '%1$s', 'to': '%1$s', 'publish': %2$s, 'options': {'iterations': 50}".formatted(day, publish));
        return planOf(territory + "/runs/" + run.get("id").asText());
    }

    private JsonNode offers(String days) {
        return post(200, "slots", "'request': " + job("new", 60) + days).get("offers");
    }

    @Test
    void nightlyRunsNeverDryUp() throws InterruptedException {
        assertThat(shiftIds("2027-01-01", "2027-12-31"))
                .hasSize(20)
                .startsWith("a-2027-01-04")
                .endsWith("a-2027-01-29");
        settings(200, "'nightly': {'cron': '30 2 * * *', 'days': 1, 'seconds': 0.2, 'publish': true}");
        int nights = 0;
        // The last of these comes after more than four weeks in which the server was down.
        for (String day : List.of("2027-01-05", "2027-01-26", "2027-02-16", "2027-04-06")) {
            post(
                    200,
                    "imports",
                    "'requests': ["
                            + job(
                                    day,
                                    60,
                                    "'windows': [{'earliestStart': '%1$sT09:00', 'latestStart': '%1$sT10:00'}]"
                                            .formatted(day))
                            + "]");
            setClock(day + "T02:30");
            int finished = ++nights;
            api.await(territory + "/runs", list -> list.findValues("finishedAt").size() == finished);
            assertThat(places(read("plans/current"))).containsEntry(day, "a-" + day + " 09:00");
            assertThat(shiftIds(day, "2027-12-31"))
                    .hasSize(20)
                    .endsWith("a-" + LocalDate.parse(day).plusDays(27));
        }
        assertThat(read("shifts/a-2027-04-06").get("start").asText()).isEqualTo("2027-04-06T08:00:00+02:00");

        call(404, "GET", "shifts/a-2027-03-24", "");
        run("2027-03-24", false);
        assertThat(shiftIds("2027-03-16", "2027-04-05")).containsExactly("a-2027-03-24");
    }

    @Test
    void offersAndBookingsReachAYearAhead() {
        call(201, "PUT", "time-off/holiday", "{'firstDate': '2027-09-07'}");
        List<CompletableFuture<JsonNode>> rivals = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> offers(", 'from': '2027-09-06', 'to': '2027-09-07'"), work -> new Thread(work).start()))
                .limit(3)
                .toList();
        rivals.forEach(
                answer -> assertThat(answer.join().findValuesAsText("shiftId")).containsOnly("a-2027-09-06"));
        assertThat(offers(", 'from': '2028-02-07', 'to': '2028-02-11'")).isEmpty();
        post(
                200,
                "bookings",
                "'request': " + job("far", 60)
                        + ", 'window': {'earliestStart': '2027-11-08T09:00', 'latestStart': '2027-11-08T10:00'}");
        assertThat(shiftIds("2027-02-01", "2028-12-31")).containsExactly("a-2027-09-06", "a-2027-11-08");

        call(200, "PUT", "rosters/a", WEEKDAYS.replace("16:00", "15:00"));
        assertThat(endOf("a-2027-09-06")).isEqualTo("15:00");
        call(201, "PUT", "time-off/leave", "{'technicianId': 'a', 'firstDate': '2027-11-08'}");
        assertThat(status("far")).isEqualTo("open");
        call(204, "DELETE", "time-off/leave", "");
        assertThat(status("far")).isEqualTo("planned");

        offers("");
        assertThat(shiftIds("2027-01-01", "2027-08-31")).hasSize(60);
    }

    @Test
    void offersWithNothingToMakeDoNotWaitForTheLock() throws SQLException {
        try (Connection writer = connect();
                Statement sql = writer.createStatement()) {
            writer.setAutoCommit(false);
            sql.execute("select from territory where id = '"
                    + get(territory).get("id").asText() + "' for update");
            assertThat(offers(", 'from': '2027-01-11', 'to': '2027-01-17'")).isNotEmpty();
            writer.rollback();
        }
    }

    @Test
    void whatIsDoneByHandStays() throws InterruptedException {
        call(204, "DELETE", "shifts/a-2027-01-11", "");
        call(200, "PATCH", "shifts/a-2027-01-12", "{'end': '2027-01-12T14:00'}");
        JsonNode own = call(
                201,
                "PUT",
                "shifts/own",
                "{'technicianId': 'a', 'start': '2027-01-13T10:00', 'end': '2027-01-13T18:00'}");
        assertThat(own.get("from")).isEqualTo(get(territory).get("startPlace"));

        call(200, "PUT", "rosters/a", WEEKDAYS.replace("16:00", "17:00"));
        run("2027-01-11", false);
        assertThat(shiftIds("2027-01-11", "2027-01-14")).containsExactly("a-2027-01-12", "a-2027-01-14", "own");
        assertThat(Stream.of("a-2027-01-04", "a-2027-01-12", "a-2027-01-14").map(this::endOf))
                .containsExactly("16:00", "14:00", "17:00");

        call(204, "DELETE", "shifts/own", "");
        assertThat(endOf("a-2027-01-13")).isEqualTo("17:00");
        call(204, "DELETE", "rosters/a", "");
        assertThat(shiftIds("2027-01-01", "2027-12-31")).containsExactly("a-2027-01-04", "a-2027-01-12");
    }

    @Test
    void leaveAfterPublishingOpensTheVisitsButAResendChangesNothing() throws InterruptedException {
        post(
                200,
                "imports",
                "'requests': ["
                        + job(
                                "x",
                                60,
                                "'windows': [" + window(11, "09:00", "10:00") + ", " + window(13, "09:00", "10:00")
                                        + "]")
                        + "]");
        String draft = run("2027-01-11", false);
        String cursor = read("changes").get("nextCursor").asText();
        setClock("2027-01-06T12:00");
        call(200, "PUT", "rosters/a", read("rosters/a").toString());
        settings(200, "'startPlace': {'lat': 52.5, 'lon': 13.41}");
        assertThat(read("changes?cursor=" + cursor).get("items")).isEmpty();
        expect(200, "POST", draft + "/publish", "");
        assertThat(status("x")).isEqualTo("planned");

        call(201, "PUT", "time-off/leave", "{'technicianId': 'a', 'firstDate': '2027-01-11', 'name': 'Skiing'}");
        call(200, "PATCH", "time-off/leave", "{'lastDate': '2027-01-12'}");
        assertThat(read("time-off").findValuesAsText("name")).containsExactly("Skiing");
        assertThat(shiftIds("2027-01-11", "2027-01-13")).containsExactly("a-2027-01-13");
        assertThat(status("x")).isEqualTo("open");
        assertThat(read("changes?cursor=" + cursor).get("items"))
                .anyMatch(change -> change.get("id").asText().equals("a-2027-01-11")
                        && change.path("deleted").asBoolean());
        assertThat(places(get(run("2027-01-13", true)))).containsEntry("x", "a-2027-01-13 09:00");
    }

    @Test
    void shiftsFollowTheStartPlaceWhichCannotGoWhileItIsNeeded() {
        settings(200, "'startPlace': {'lat': 52.6, 'lon': 13.41}");
        assertThat(read("shifts/a-2027-01-05").at("/from/lat").asDouble()).isEqualTo(52.6);
        assertThat(read("shifts/a-2027-01-04").at("/from/lat").asDouble()).isEqualTo(52.5);
        for (String place : List.of("{}", "{'id': 'depot'}")) {
            assertThat(settings(400, "'startPlace': " + place).findValuesAsText("path"))
                    .containsExactly("rosters[id=a].hours[0].from");
        }
        assertThat(settings(200, "'name': 'North'").at("/startPlace/lat").asDouble())
                .isEqualTo(52.6);
        call(200, "PUT", "rosters/a", WEEKDAYS.replace("'maxVisits': 9", "'from': {'lat': 52.4, 'lon': 13.4}"));
        assertThat(settings(200, "'startPlace': {}").has("startPlace")).isFalse();
    }

    @Test
    void badRecordsAreRefusedAndATechnicianTakesTheirRosterWithThem() {
        JsonNode rosters = read("rosters");
        call(400, "PUT", "rosters/nobody", WEEKDAYS);
        call(400, "PUT", "time-off/leave", "{'technicianId': 'nobody', 'firstDate': '2027-01-11'}");
        call(
                400,
                "PATCH",
                "rosters/a",
                "{'hours': [{'days': [1], 'start': '22:00', 'end': '09:00'},"
                        + " {'days': [2], 'start': '08:00', 'end': '12:00'}]}");
        call(200, "PATCH", "shifts/a-2027-01-12", "{'maxVisits': 1}");
        call(201, "PUT", "time-off/leave", "{'technicianId': 'a', 'firstDate': '2027-01-11'}");
        call(409, "DELETE", "technicians/a", "");
        assertThat(read("rosters")).isEqualTo(rosters);

        call(204, "DELETE", "shifts/a-2027-01-12", "");
        call(204, "DELETE", "technicians/a", "");
        Stream.of("rosters", "time-off", "shifts")
                .forEach(list -> assertThat(read(list).get("items")).isEmpty());
    }
}

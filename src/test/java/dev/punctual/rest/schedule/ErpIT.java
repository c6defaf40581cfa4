package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.rest.support.WeekTests;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What an ERP needs to stay in step: lists, patches and the change feed. */
class ErpIT extends WeekTests {
    private static String[] jobs(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(number -> job("j" + number, 10, "'status': 'open'"))
                .toArray(String[]::new);
    }

    /** A value that changes once any row of the territory has been written, even with the values that it had. */
    private String rowVersions() throws SQLException {
        String id = get(territory).get("id").asText();
        return sql(Stream.of("request", "work_order", "record_change", "audit_entry", "shift", "completion", "history")
                .map(table ->
                        "(select coalesce(string_agg(cast(xmin as text), ' ' order by ctid), '') from %s where territory_id = '%s')"
                                .formatted(table, id))
                .collect(Collectors.joining(" || ", "select ", "")));
    }

    @Test
    void aListThatIsSentAgainWritesNothingAndUndoesNothing() throws InterruptedException, SQLException {
        list("", jobs(0, 5));
        plan(11, 11);
        report("finished", "11T08:10", "j0", "a");
        call(200, "PATCH", "requests/j1", "{'status': 'done'}");
        post(200, "completions", "'requestId': 'j2', 'minutes': 9");
        String before = rowVersions();
        assertThat(list("?complete=true", jobs(0, 5)).get("changed").asInt()).isZero();
        assertThat(rowVersions()).isEqualTo(before);
        assertThat(List.of(status("j0"), status("j1"), status("j2"))).containsOnly("done");

        // A record that changes to open reopens its request.
        list("", job("j0", 10, "'status': 'done'"));
        list("", jobs(0, 1));
        assertThat(status("j0")).isEqualTo("open");
    }

    @Test
    void aCompleteListCancelsWhatItOmitsUnlessItLooksCutShort() {
        list("", jobs(0, 20));
        report("started", "11T08:00", "j19", "a");
        post(200, "bookings", "'request': " + job("booked", 10) + ", 'window': " + window(12, "08:00", "09:00"));

        String half = "'requests': [" + String.join(", ", jobs(0, 10)) + "]";
        assertThat(post(409, "imports?complete=true", half).get("detail").asText())
                .contains("maxCancelled=9");
        assertThat(post(200, "imports?complete=true&dryRun=true", half).get("cancelled"))
                .hasSize(9);
        post(409, "imports?complete=true", "'requests': []");
        post(400, "imports?maxCancelled=9", half);
        assertThat(read("requests?status=cancelled").get("items")).isEmpty();

        assertThat(list("?complete=true", jobs(0, 18)).get("cancelled").toString())
                .isEqualTo("[\"j18\"]");
        assertThat(List.of(status("j18"), status("j19"), status("booked")))
                .containsExactly("cancelled", "inProgress", "planned");
        list("?complete=true", jobs(0, 19));
        assertThat(status("j18")).isEqualTo("open");
    }

    @Test
    void aMergePatchChangesOnlyWhatItNames() {
        list("", job("x", 30, "'name': 'Leak'", "'skills': {'gas': 1, 'water': 2}"));
        JsonNode patched = call(
                200, "PATCH", "requests/x", "{'name': null, 'skills': {'gas': null}, 'duration': {'minutes': 45}}");
        assertThat(patched)
                .isEqualTo(Json.parse(utf8(job("x", 45, "'skills': {'water': 2}", "'priority': 1", "'status': 'open'")
                        .replace('\'', '"'))));
        assertThat(call(200, "PATCH", "shifts/a11", "{'end': '2027-01-11T15:00'}")
                        .get("start")
                        .asText())
                .startsWith("2027-01-11T08:00");

        for (String bad : List.of(
                "{'location': null}", "{'colour': 'red'}", "{'id': 'y'}", "{'after': ['ghost']}", "[]", "null")) {
            call(400, "PATCH", "requests/x", bad);
        }
        call(404, "PATCH", "technicians/ghost", "{}");
        assertThat(read("requests/x")).isEqualTo(patched);
    }

    @Test
    void aRequestThatNoLongerFitsTheTerritoryCanStillBeClosed() {
        list("", job("x", 30));
        expect(
                200,
                "PUT",
                territory,
                "{\"timeZone\": \"Europe/Berlin\", \"travel\": {\"matrix\": {\"locationIds\": [\"yard\"], \"minutes\": [[0]]}}}");
        call(400, "PATCH", "requests/x", "{'priority': 2}");
        call(200, "PATCH", "requests/x", "{'status': 'cancelled'}");
    }

    @Test
    void aTechnicianWhoLeavesHandsOnTheirWorkAndKeepsTheirHistory() throws InterruptedException {
        list(
                "",
                job("old", 30, "'status': 'done'", "'pin': {'technicianId': 'a'}"),
                job("x", 30, "'windows': [" + window(13, "09:00", "10:00") + "]"));
        plan(11, 13);
        post(200, "events", "'type': 'technicianLeft', 'technicianId': 'a', 'time': '2027-01-12T00:00'");
        replan("");
        assertThat(places(read("live"))).containsOnly(entry("x", "b13 09:00"));

        call(409, "DELETE", "technicians/a", "");
        Stream.of("a11", "a12", "a13").forEach(shift -> call(204, "DELETE", "shifts/" + shift, ""));
        call(204, "DELETE", "technicians/a", "");
        assertThat(read("requests/old").at("/pin/technicianId").asText()).isEqualTo("a");
        assertThat(faultPaths(400, "PATCH", territory + "/requests/old", "{\"status\": \"open\"}"))
                .containsExactly("requests[id=old].pin.technicianId");
    }

    @Test
    void aMirrorThatFollowsTheFeedMissesNothingOfRivalWriters() throws InterruptedException, ExecutionException {
        list("", jobs(0, 12));
        Map<String, JsonNode> mirror = new TreeMap<>();
        String cursor = "";
        ExecutorService writers = Executors.newFixedThreadPool(4);
        try {
            List<Future<?>> work = IntStream.range(0, 4)
                    .<Future<?>>mapToObj(writer -> writers.submit(() -> write(writer)))
                    .toList();
            while (!work.stream().allMatch(Future::isDone)) {
                cursor = follow(cursor, mirror);
            }
            for (Future<?> each : work) {
                each.get();
            }
        } finally {
            writers.shutdown();
        }
        cursor = follow(cursor, mirror);

        assertThat(mirror.values())
                .containsExactlyInAnyOrderElementsOf(read("requests").get("items"));
        assertThat(read("changes?cursor=" + cursor).get("items")).isEmpty();
        assertThat(read("changes").findValuesAsText("type")).contains("technician", "shift", "event", "plan");
    }

    private void write(int writer) {
        IntStream.range(0, 10)
                .forEach(step ->
                        call(201, "PUT", "requests/w" + writer + "-" + step, job("w" + writer + "-" + step, 10)));
        call(200, "PATCH", "requests/j" + writer, "{'priority': 7}");
        call(204, "DELETE", "requests/j" + (4 + writer), "");
        post(200, "events", "'type': 'cancelled', 'time': '2027-01-11T07:00', 'requestId': 'j" + (8 + writer) + "'");
        post(200, "bookings", "'requestId': 'w" + writer + "-0', 'window': " + window(12, "08:00", "11:00"));
    }

    /** Reads until nothing more is waiting, and gives the cursor. */
    private String follow(String cursor, Map<String, JsonNode> requests) {
        JsonNode page = read("changes?limit=7" + (cursor.isEmpty() ? "" : "&cursor=" + cursor));
        page.get("items")
                .valueStream()
                .filter(item -> item.get("type").asText().equals("request"))
                .forEach(item -> requests.compute(item.get("id").asText(), (id, old) -> item.get("record")));
        String next = page.get("nextCursor").asText();
        return page.get("more").asBoolean() ? follow(next, requests) : next;
    }

    @Test
    void anOldCopyOfARequestIsNoNewsOfItsPromiseOrHold() {
        post(200, "bookings", "'request': " + job("x", 30) + ", 'window': " + window(13, "09:00", "10:00"));
        post(200, "moves", "'requestId': 'x', 'shiftId': 'b13'");
        String old = read("requests/x").toString();
        post(200, "bookings", "'requestId': 'x', 'window': " + window(12, "09:00", "10:00"));
        post(200, "moves", "'requestId': 'x', 'shiftId': 'a12'");
        JsonNode now = read("requests/x");

        list("", old);
        String marked = "\uFEFF{\"requests\": [" + old + "]}";
        for (Charset encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            expect(200, "POST", territory + "/imports", marked.getBytes(encoding));
            assertThat(read("requests/x")).isEqualTo(now);
        }
        assertThat(expect(200, "PUT", territory + "/requests/x", old)).isEqualTo(now);
        assertThat(call(200, "PATCH", "requests/x", "{'maxLateProbability': 0.05}")
                        .get("own")
                        .toString())
                .isEqualTo("{\"maxLateProbability\":0.05}");
        assertThat(places(read("schedule"))).containsOnly(entry("x", "a12 09:00"));
    }

    @Test
    void anUnchangedListDoesNotUndoAPatch() {
        list("", job("x", 30));
        call(200, "PATCH", "requests/x", "{'priority': 5}");
        assertThat(list("", job("x", 30)).get("changed").asInt()).isZero();
        assertThat(list("", job("x", 30, "'status': 'cancelled'"))
                        .get("changed")
                        .asInt())
                .isOne();
        assertThat(read("requests/x").get("priority").asInt()).isEqualTo(5);
        list("", job("x", 40));
        assertThat(read("requests/x").get("priority").asInt()).isOne();
    }

    @Test
    void theStatusAndTheFeedFollowWhatHappensToAVisitsShift() throws InterruptedException {
        list("", job("x", 30, "'windows': [" + window(12, "11:00", "11:30") + "]"));
        plan(11, 13);
        String cursor = read("changes").get("nextCursor").asText();
        Supplier<JsonNode> told = () -> read("changes?cursor=" + cursor)
                .get("items")
                .valueStream()
                .filter(item -> item.get("id").asText().equals("x"))
                .findFirst()
                .orElseThrow();

        String sick = post(200, "events", "'type': 'technicianOut', 'technicianId': 'a', 'time': '2027-01-12T06:00'")
                .at("/ids/0")
                .asText();
        assertThat(told.get().at("/unassigned/reason").asText() + " " + status("x"))
                .isEqualTo("technicianOut open");
        call(204, "DELETE", "events/" + sick, "");
        assertThat(told.get().at("/visit/shiftId").asText() + " " + status("x")).isEqualTo("a12 planned");

        call(201, "PUT", "technicians/c", "{}");
        call(200, "PATCH", "shifts/a12", "{'technicianId': 'c'}");
        assertThat(List.of(
                        told.get().at("/visit/technicianId"),
                        read("schedule").at("/routes/0/technicianId"),
                        read("live").at("/routes/0/technicianId")))
                .map(JsonNode::asText)
                .containsOnly("c");
        call(200, "PATCH", "shifts/a12", "{'end': '2027-01-12T10:00'}");
        assertThat(told.get().at("/unassigned/detail").asText()).contains("shortened");

        replan("");
        call(204, "DELETE", "shifts/b12", "");
        assertThat(told.get().at("/unassigned/detail").asText() + " " + status("x"))
                .isEqualTo("Its shift 'b12' no longer exists. open");
    }
}

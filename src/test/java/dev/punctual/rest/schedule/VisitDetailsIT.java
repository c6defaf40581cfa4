package dev.punctual.rest.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.WebhookReceiver;
import dev.punctual.rest.support.WeekTests;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A request's address and attributes on their way from an import to plans, exports and webhooks. */
class VisitDetailsIT extends WeekTests {
    private static final String DETAILS = "'address': '12 Quince Street', 'attributes': {'phone': '+44 7700 900123'}";
    private static final String IMPORTED = "12 Quince Street, +44 7700 900123";
    private static final String CORRECTION = "{'address': '14 Quince Street', 'attributes': {'phone': '0113 496'}}";
    private static final String CORRECTED = "14 Quince Street, 0113 496";

    private static String details(JsonNode holder) {
        return holder.path("address").asText() + ", "
                + holder.at("/attributes/phone").asText();
    }

    private static List<String> ofVisits(JsonNode routes) {
        return routes.findValues("visits").stream()
                .flatMap(JsonNode::valueStream)
                .map(VisitDetailsIT::details)
                .toList();
    }

    private String file(String path) {
        HttpResponse<byte[]> response = api.send("GET", territory + "/" + path, new byte[0]);
        assertThat(response.statusCode()).isEqualTo(200);
        return new String(response.body(), UTF_8);
    }

    @Test
    void aStoredPlanKeepsThemAndTheScheduleShowsThePresentOnes() throws InterruptedException {
        list("", job("x", 60, DETAILS));
        String plan = "plans/" + plan(11, 11).get("planId").asText();
        assertThat(ofVisits(read(plan))).containsExactly(IMPORTED);

        call(200, "PATCH", "requests/x", CORRECTION);

        assertThat(ofVisits(read(plan))).containsExactly(IMPORTED);
        assertThat(ofVisits(read("schedule"))).containsExactly(CORRECTED);
        assertThat(ofVisits(read("live"))).containsExactly(CORRECTED);
        for (String source : List.of(plan, "schedule")) {
            for (String format : List.of("csv", "geojson", "ics", "agenda")) {
                assertThat(file(source + "/export?format=" + format).replace("\r\n ", ""))
                        .contains("14 Quince Street", "0113 496");
            }
        }
        assertThat(file("schedule/export?format=agenda&technicianId=a").lines().skip(1))
                .containsExactly("2027-01-11,a,08:00,09:00,,x,,,14 Quince Street,0113 496");
        assertThat(file("schedule/export?format=agenda&technicianId=b")).hasLineCount(1);
        assertThat(api.send("GET", territory + "/schedule/export?format=agenda", new byte[0])
                        .headers()
                        .firstValue("Content-Disposition"))
                .hasValue("attachment; filename=\"schedule-2027-01-11.csv\"");
    }

    @Test
    void bookingsMovesAndReplansKeepThem() throws InterruptedException {
        post(200, "bookings", "'request': " + job("x", 60, DETAILS) + ", 'window': " + window(11, "08:00", "10:00"));
        assertThat(ofVisits(read("plans/current"))).containsExactly(IMPORTED);

        assertThat(ofVisits(
                        post(200, "moves", "'requestId': 'x', 'shiftId': 'b11'").get("after")))
                .containsExactly(IMPORTED);
        assertThat(ofVisits(read("plans/current"))).containsExactly(IMPORTED);

        report("started", "11T08:10", "x", "b");
        replan("");
        assertThat(ofVisits(read("plans/current"))).containsExactly(IMPORTED);
        assertThat(ofVisits(read("live"))).containsExactly(IMPORTED);
    }

    @Test
    void alertsCarryThemWithOrWithoutAVisit() throws IOException, InterruptedException {
        try (WebhookReceiver receiver = new WebhookReceiver(0)) {
            String hook = territory + "/webhooks/erp";
            String events = ", \"events\": [\"visitAtRisk\", \"promiseBroken\"]}";
            expect(201, "PUT", hook, WebhookReceiver.webhook(receiver.port()).replace("}", events));
            String onlyA = "'requiredTechnicians': ['a']";
            list(
                    "",
                    job("first", 60, onlyA, "'windows': [" + window(11, "08:00", "08:10") + "]"),
                    job("late", 60, onlyA, DETAILS, "'windows': [" + window(11, "09:00", "09:20") + "]"));
            plan(11, 11);
            String lost = job("lost", 60, "'requiredTechnicians': ['b']", DETAILS);
            post(200, "bookings", "'request': " + lost + ", 'window': " + window(11, "10:00", "11:00"));

            report("started", "11T08:50", "first", "a");
            post(200, "events", "'type': 'technicianOut', 'technicianId': 'b', 'time': '2027-01-11T08:50'");
            api.await(
                    hook + "/deliveries",
                    list -> list.findValuesAsText("requestId").containsAll(List.of("late", "lost")));
            call(
                    200,
                    "PATCH",
                    "requests/lost",
                    "{'windows': [" + window(13, "10:00", "11:00") + "], " + CORRECTION.substring(1));
            api.await(
                    hook + "/deliveries",
                    list -> list.get("items")
                            .valueStream()
                            .allMatch(item -> item.get("status").asText().equals("delivered")));

            assertThat(receiver.events.values())
                    .allMatch(event ->
                            OpenApi.faults(event, OpenApi.schema("Event"), "").isEmpty())
                    .map(event -> event.get("type").asText() + " "
                            + event.at("/data/requestId").asText() + ": " + details(event.get("data")))
                    .contains(
                            "visitAtRisk late: " + IMPORTED,
                            "visitAtRisk lost: " + IMPORTED,
                            "promiseBroken lost: " + CORRECTED);
            expect(204, "DELETE", hook, "");
        }
    }

    @Test
    void theyStayOutOfTheAuditTrailAndTheLogEvenIfTheDatabaseRefusesThem() throws IOException, SQLException {
        assertThat(details(call(201, "PUT", "requests/x", job("x", 60, DETAILS))))
                .isEqualTo(IMPORTED);
        list("", job("z", 60, DETAILS));
        post(200, "bookings", "'request': " + job("b", 60, DETAILS) + ", 'window': " + window(11, "08:00", "10:00"));
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            sql.execute("alter table request add constraint refuses_a_row check (id <> 'refusedRow') not valid");
            try {
                post(
                        500,
                        "imports",
                        "'requests': [" + job("y", 5, DETAILS) + ", " + job("refusedRow", 5, DETAILS) + "]");
            } finally {
                sql.execute("alter table request drop constraint refuses_a_row");
            }
        }

        String log = Files.readString(Path.of(System.getProperty("test.server.folder"), "log", "server.log"));
        String trail = sql("select string_agg(entry::text, ' ') from audit_entry entry");
        assertThat(log.contains("refuses_a_row")).as("the refusal is logged").isTrue();
        assertThat(trail.contains(territory + "/bookings"))
                .as("the call is audited")
                .isTrue();
        assertThat((log + trail).lines()).noneMatch(line -> line.contains("Quince") || line.contains("7700 900123"));
    }
}

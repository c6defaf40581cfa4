package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.WebhookReceiver;
import dev.punctual.rest.support.WeekTests;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the dispatcher arranges, and how it fares against runs and the ERP. */
class PromisesIT extends WeekTests {
    @Test
    void aPromiseIsSetSeenAndReleased() throws InterruptedException {
        list("", job("x", 60));
        plan(11, 12);
        call(404, "GET", "requests/x/promise", "");
        assertThat(faultPaths(400, "PUT", territory + "/requests/x/promise", "{}"))
                .containsExactly("window");

        call(200, "PUT", "requests/x/promise", "{'window': " + window(12, "10:00", "11:00") + "}");
        assertThat(status("x")).isEqualTo("open");
        list("", job("x", 60), job("vip", 240, "'priority': 1000", "'requiredTechnicians': ['a']"));
        plan(11, 12);
        assertThat(places(read("schedule"))).containsEntry("x", "a12 10:00").containsEntry("vip", "a11 08:00");

        // The request as it is shown can be put back without making the promise the ERP's own window.
        JsonNode shown = read("requests/x");
        assertThat(shown.get("windows"))
                .containsExactly(read("requests/x/promise").get("window"));
        assertThat(expect(200, "PUT", territory + "/requests/x", shown.toString()))
                .isEqualTo(shown);
        call(204, "DELETE", "requests/x/promise", "");
        assertThat(read("requests/x").has("windows")).isFalse();
        assertThat(status("x")).isEqualTo("planned");
    }

    @Test
    void aHoldKeepsTechnicianAndDayUntilItIsReleased() throws InterruptedException {
        list("", job("x", 60, "'dueDate': '2027-01-11'", "'costPerDayLate': 100"));
        assertThat(call(200, "PUT", "requests/x/hold", "{'shiftId': 'b13'}")
                        .get("day")
                        .asText())
                .isEqualTo("2027-01-13");
        plan(11, 12);
        assertThat(places(read("live"))).isEmpty();
        plan(11, 13);
        assertThat(places(read("live")).get("x")).startsWith("b13");

        call(200, "PATCH", "requests/x", "{'priority': 2}");
        assertThat(read("requests/x/hold").get("technicianId").asText()).isEqualTo("b");
        call(200, "PUT", "requests/x", job("x", 60, "'dueDate': '2027-01-11'", "'costPerDayLate': 100"));
        call(404, "DELETE", "requests/x/hold", "");
        plan(11, 13);
        assertThat(places(read("live"))).containsOnly(entry("x", "a11 08:00"));
    }

    @Test
    void publishedVisitsBecomePromisesAsTheirDayComesNear() throws InterruptedException {
        expect(
                200,
                "PUT",
                territory,
                "{\"timeZone\": \"Europe/Berlin\", \"autoPromise\": {\"daysAhead\": 1, \"windowMinutes\": 60}}");
        list(
                "",
                job("soon", 60, "'windows': [" + window(12, "09:00", "12:00") + "]"),
                job("later", 60, "'windows': [" + window(13, "09:00", "09:30") + "]"));
        plan(11, 13);
        assertThat(read("requests/soon/promise").get("window").valueStream().map(JsonNode::asText))
                .containsExactly("2027-01-12T09:00:00+01:00", "2027-01-12T10:00:00+01:00");
        call(404, "GET", "requests/later/promise", "");

        setClock("2027-01-12T00:05");
        JsonNode later = api.await(territory + "/requests/later", request -> request.has("promise"));
        assertThat(later.at("/promise/source").asText()).isEqualTo("automatic");
        assertThat(expect(200, "PUT", territory, "{\"timeZone\": \"Europe/Berlin\", \"autoPromise\": {}}")
                        .has("autoPromise"))
                .isFalse();
    }

    @Test
    void aPromiseThatCannotBeKeptIsAnnouncedOnceWithItsWindow() throws IOException, InterruptedException {
        try (WebhookReceiver receiver = new WebhookReceiver(0)) {
            String hook = territory + "/webhooks/erp";
            expect(
                    201,
                    "PUT",
                    hook,
                    WebhookReceiver.webhook(receiver.port()).replace("}", ", \"events\": [\"promiseBroken\"]}"));
            post(
                    200,
                    "bookings",
                    "'request': " + job("sick", 60, "'requiredTechnicians': ['a']") + ", 'window': "
                            + window(12, "08:00", "09:00"));
            post(200, "bookings", "'request': " + job("putOff", 60) + ", 'window': " + window(13, "08:00", "09:00"));
            post(200, "events", "'type': 'technicianOut', 'technicianId': 'a', 'time': '2027-01-12T06:00'");
            plan(11, 13);
            plan(11, 13);
            assertThat(read("requests/sick/promise").get("broken").asBoolean()).isTrue();
            assertThat(list("", job("putOff", 60, "'windows': [" + window(13, "10:00", "11:00") + "]"))
                            .get("warnings")
                            .toString())
                    .contains("lost their promise");

            List<JsonNode> events = get(hook + "/deliveries").findValues("event");
            assertThat(events)
                    .allMatch(event ->
                            OpenApi.faults(event, OpenApi.schema("Event"), "").isEmpty());
            assertThat(events)
                    .map(event -> event.at("/data/requestId").asText() + " "
                            + event.at("/data/window/earliestStart").asText())
                    .containsExactly("putOff 2027-01-13T08:00:00+01:00", "sick 2027-01-12T08:00:00+01:00");
            expect(204, "DELETE", hook, "");
        }
    }

    @Test
    void anUrgentJobDisplacesOnlyLowerWorkThatIsNotPromised() throws InterruptedException {
        String today = "'windows': [" + window(11, "08:00", "08:30") + "]";
        list("", job("routine", 200, today), job("told", 200, today));
        plan(11, 11);
        call(200, "PUT", "requests/told/promise", "{}");
        list("", job("gas", 200, today, "'priority': 9"), job("water", 200, today, "'priority': 5"));
        String enquiry = "'requestId': 'gas', 'windowMinutes': 30";
        assertThat(post(200, "slots", enquiry).get("offers")).isEmpty();
        JsonNode offer = post(200, "slots", enquiry + ", 'displace': true").at("/offers/0");
        assertThat(offer.get("displaced").toString()).isEqualTo("[\"routine\"]");

        JsonNode run = replan("'displace': true");
        assertThat(run.get("displaced").toString()).isEqualTo("[\"routine\"]");
        assertThat(read("live").findValuesAsText("displacedBy")).containsExactly("gas");
        assertThat(List.of(status("gas"), status("told"), status("water"), status("routine")))
                .containsExactly("planned", "planned", "open", "open");

        call(200, "PATCH", "requests/water", "{'priority': 20}");
        String booking = "'requestId': 'water', 'window': " + offer.get("window");
        post(409, "bookings", booking);
        assertThat(post(200, "bookings", booking + ", 'displace': true")
                        .get("displaced")
                        .toString())
                .isEqualTo("[\"gas\"]");
        assertThat(places(read("plans/current"))).containsEntry("gas", "displaced");
    }

    @Test
    void aBookingReachesAnyDayAndStoresOnlyItsRoute() throws InterruptedException, SQLException {
        list("", job("p", 200), job("q", 200), job("r", 200));
        plan(11, 11);
        JsonNode before = read("plans/current");
        JsonNode offers =
                post(200, "slots", "'requestId': 'r', 'from': '2027-01-13'").get("offers");
        assertThat(offers.findValuesAsText("shiftId")).containsOnly("a13");

        String planId = post(200, "bookings", "'request': " + job("new", 30) + ", 'window': " + offers.at("/0/window"))
                .get("planId")
                .asText();
        assertThat(sql("select count(*) from plan_visits where plan_id = '" + planId + "'"))
                .isEqualTo("1");
        assertThat(places(read("plans/current")))
                .containsAllEntriesOf(places(before))
                .containsEntry("new", "a13 08:00");
        assertThat(read("plans/current/changes").findValuesAsText("requestId")).containsExactly("new");

        // The day that has only the booking does not draw in the work that waits.
        replan("");
        assertThat(places(read("live")).values())
                .filteredOn(place -> place.contains("13 "))
                .hasSize(1);
        // The plans of a chain are read again from their rows once they have left the cache.
        String second = post(
                        200,
                        "bookings",
                        "'request': " + job("next", 30) + ", 'window': " + window(12, "08:00", "09:00"))
                .get("planId")
                .asText();
        Map<String, String> then = places(read("live"));
        post(200, "moves", "'requestId': 'next', 'shiftId': 'b12'");
        assertThat(places(read("plans/" + second))).isEqualTo(then);
    }
}

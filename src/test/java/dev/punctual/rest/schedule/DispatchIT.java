package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.PlanJson;
import dev.punctual.model.Assignment;
import dev.punctual.model.Plan;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.rest.support.WebhookReceiver;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class DispatchIT extends ServerTests {
    /** Two technicians at one place, with two visits each. */
    public static final String DAY = """
            {"technicians": [
              {"id": "s", "shifts": [{"id": "s-mon", "start": "2027-01-11T08:00", "end": "2027-01-11T16:00", "from": HERE}]},
              {"id": "t", "shifts": [{"id": "t-mon", "start": "2027-01-11T08:00", "end": "2027-01-11T16:00", "from": HERE}]}],
             "serviceTypes": [{"id": "repair", "duration": {"type": "moments", "meanMinutes": 60, "sdMinutes": 30}}],
             "requests": [
              {"id": "a", "location": HERE, "serviceType": "repair", "requiredTechnicians": ["s"],
               "windows": [{"earliestStart": "08:00", "latestStart": "08:15"}]},
              {"id": "b", "location": HERE, "serviceType": "repair", "preferredTechnicians": ["s"],
               "windows": [{"earliestStart": "10:00", "latestStart": "11:00"}]},
              {"id": "c", "location": HERE, "serviceType": "repair", "requiredTechnicians": ["t"],
               "windows": [{"earliestStart": "13:00", "latestStart": "14:00"}]}]}""".replace("HERE", "{\"lat\": 52.5, \"lon\": 13.4}");

    private static final String NEW =
            "{\"id\": \"%s\", \"location\": {\"lat\": 52.5, \"lon\": 13.4}, \"serviceType\": \"repair\"}";

    private void publishDay() throws InterruptedException {
        importJson(DAY);
        await(start("\"publish\": true, \"options\": {\"iterations\": 200}"), "succeeded");
    }

    private static String event(String type, String time, String requestId, String technicianId) {
        return "{\"type\": \"%s\", \"time\": \"2027-01-11T%s\", \"requestId\": \"%s\", \"technicianId\": \"%s\"}"
                .formatted(type, time, requestId, technicianId);
    }

    private Plan live(String time) {
        return PlanJson.read(get(territory + "/live?at=2027-01-11T" + time));
    }

    private static Visit visit(Plan plan, String id) {
        return plan.routes().stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.requestId().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eventsMoveRiskStatusAndHistoryInWhateverOrderTheyCome() throws InterruptedException {
        expect(404, "GET", territory + "/live", "");
        publishDay();
        String events = territory + "/events";
        String finishedId = expect(200, "POST", events, event("finished", "10:50", "a", "s"))
                .at("/ids/0")
                .asText();
        String started = event("started", "08:05", "a", "s");
        assertThat(expect(200, "POST", events, "[" + started + "," + started + "]")
                        .get("repeated")
                        .asInt())
                .isEqualTo(1);

        assertThat(status("a")).isEqualTo("done");
        assertThat(get(territory + "/completions/a").get("minutes").asDouble()).isEqualTo(165);
        assertThat(visit(live("10:45"), "b").lateProbability())
                .isGreaterThan(0.3)
                .isGreaterThan(visit(live("08:10"), "b").lateProbability());
        assertThat(visit(live("10:55"), "a").state()).isEqualTo(Visit.State.FINISHED);
        assertThat(get(events + "?type=started").get("items")).hasSize(1);

        expect(204, "DELETE", events + "/" + finishedId, "");
        assertThat(status("a")).isEqualTo("inProgress");
        expect(404, "GET", territory + "/completions/a", "");
        // Reopening keeps the attempt that it ends.
        expect(200, "PATCH", territory + "/requests/a", "{\"status\": \"open\"}");
        assertThat(status("a")).isEqualTo("planned");
        assertThat(get(territory + "/requests/a/attempts").findValuesAsText("stage"))
                .containsExactly("started", "notStarted");
        assertThat(faultPaths(
                        400,
                        "POST",
                        events,
                        "[" + event("started", "08:30", "b", "s") + "," + event("started", "09:00", "x", "y") + "]"))
                .containsExactly("[1].requestId", "[1].technicianId");
        assertThat(get(events).get("items")).hasSize(1);

        // A caller who sends only statuses is followed too.
        expect(200, "PATCH", territory + "/requests/a", "{\"status\": \"inProgress\"}");
        expect(200, "PATCH", territory + "/requests/c", "{\"status\": \"cancelled\"}");
        assertThat(live("10:45").assignments()).containsExactly(new Assignment("s-mon", List.of("a", "b")));
        assertThat(visit(live("10:45"), "a").state()).isEqualTo(Visit.State.STARTED);
    }

    @Test
    void aSickCallIsReplannedAndListsWhatChanged() throws InterruptedException {
        publishDay();
        expect(200, "POST", territory + "/events", event("started", "08:05", "a", "s"));
        post(200, "events", "\"type\": \"technicianOut\", \"time\": \"2027-01-11T08:30\", \"technicianId\": \"s\"");
        assertThat(live("08:35").unassigned())
                .extracting(Unassigned::requestId, Unassigned::reason)
                .containsExactly(tuple("b", Unassigned.Reason.TECHNICIAN_OUT));

        String order = "\"at\": \"2027-01-11T08:35\", \"options\": {\"iterations\": 200}";
        String stale = planOf(
                territory + "/runs/" + post(202, "replans", order).get("id").asText());
        String plan = planOf(territory + "/runs/"
                + post(202, "replans", order + ", \"publish\": true").get("id").asText());
        JsonNode changes = get(plan + "/changes").get("changes");
        assertThat(changes).hasSize(1);
        assertThat(changes.at("/0/after/technicianId").asText()).isEqualTo("t");
        assertThat(visit(PlanJson.read(get(territory + "/plans/current")), "a").state())
                .isEqualTo(Visit.State.STARTED);
        assertThat(faultPaths(409, "POST", stale + "/publish", "")).containsExactly("basePlanId");

        // A full run knows of the sick call too.
        assertThat(get(planOf(start("\"options\": {\"iterations\": 50}"))).findValuesAsText("technicianId"))
                .containsExactly("t");
    }

    @Test
    void ofManyCallersOnlyOneTakesTheLastSafeSlot() throws InterruptedException {
        publishDay();
        String draft = planOf(start("\"options\": {\"iterations\": 50}"));
        String early = "\"at\": \"2027-01-11T07:00\", ";
        JsonNode offers = post(
                        200,
                        "slots",
                        early + "\"windowMinutes\": 15, \"count\": 50, \"request\": " + NEW.formatted("x"))
                .get("offers");
        JsonNode atEight = offers.valueStream()
                .filter(offer -> offer.at("/window/earliestStart").asText().contains("T08:00"))
                .findFirst()
                .orElseThrow();
        assertThat(atEight.get("technicianId").asText()).isEqualTo("t");

        ExecutorService callers = Executors.newFixedThreadPool(4);
        List<Integer> answers = IntStream.range(0, 4)
                .mapToObj(caller -> CompletableFuture.supplyAsync(
                        () -> api.send(
                                        "POST",
                                        territory + "/bookings",
                                        utf8("{" + early + "\"request\": " + NEW.formatted("x" + caller)
                                                + ", \"window\": " + atEight.get("window") + "}"))
                                .statusCode(),
                        callers))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        callers.shutdown();
        assertThat(answers).containsExactlyInAnyOrder(200, 409, 409, 409);
        String booked = "x" + answers.indexOf(200);
        assertThat(get(territory + "/requests?status=planned").findValuesAsText("id"))
                .containsExactly("a", "b", "c", booked);
        assertThat(get(territory + "/requests").get("items")).hasSize(4);
        assertThat(faultPaths(409, "POST", draft + "/publish", "")).containsExactly("requests[id=" + booked + "]");
    }

    @Test
    void aWhatIfStoresNothingAndAMovePins() throws InterruptedException {
        publishDay();
        String current = get(territory).get("currentPlanId").asText();
        String move = "\"at\": \"2027-01-11T07:00\", \"shiftId\": \"t-mon\", \"requestId\": \"b\"";
        assertThat(post(200, "what-if", move + ", \"position\": 1").get("violations"))
                .isNotEmpty();
        post(409, "moves", move + ", \"position\": 1");
        assertThat(get(territory).get("currentPlanId").asText()).isEqualTo(current);

        JsonNode foreseen = post(200, "what-if", move).get("after");
        assertThat(post(200, "moves", move).get("after")).isEqualTo(foreseen);
        assertThat(get(territory + "/requests/b").at("/pin/technicianId").asText())
                .isEqualTo("t");
        assertThat(PlanJson.readAssignments(get(territory + "/plans/current")))
                .contains(new Assignment("t-mon", List.of("b", "c")));
    }

    @Test
    void aWebhookFiresOnceWhenAVisitPassesTheThreshold() throws IOException, InterruptedException {
        publishDay();
        try (WebhookReceiver receiver = new WebhookReceiver(0)) {
            String hook = territory + "/webhooks/erp";
            expect(201, "PUT", hook, WebhookReceiver.webhook(receiver.port()));
            expect(200, "POST", territory + "/events", event("started", "10:40", "a", "s"));
            setClock("2027-01-11T10:45");
            api.await(
                    hook + "/deliveries",
                    list -> list.findValuesAsText("status").contains("delivered"));
            JsonNode alert = receiver.events.values().iterator().next();
            assertThat(OpenApi.faults(alert, OpenApi.schema("Event"), "")).isEmpty();
            assertThat(alert.get("type").asText()).isEqualTo("visitAtRisk");
            assertThat(alert.at("/data/requestId").asText()).isEqualTo("b");

            // The look that finds the second risk sees the first one too, and does not announce that again.
            post(200, "events", "\"type\": \"technicianOut\", \"time\": \"2027-01-11T10:45\", \"technicianId\": \"t\"");
            JsonNode deliveries = api.await(
                    hook + "/deliveries",
                    list -> list.findValuesAsText("requestId").contains("c"));
            assertThat(deliveries.findValuesAsText("requestId")).containsExactly("c", "b");
            expect(204, "DELETE", hook, "");
        }
    }
}

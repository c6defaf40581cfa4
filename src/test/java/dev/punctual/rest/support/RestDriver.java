package dev.punctual.rest.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.firm.Driver;
import dev.punctual.firm.Listing;
import dev.punctual.firm.Refusal;
import dev.punctual.firm.Snapshot;
import dev.punctual.firm.Staff;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.format.json.plan.FieldEventJson;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.ShiftJson;
import dev.punctual.format.json.record.TechnicianJson;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.launcher.ApiClient;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.schedule.RouteAssembly;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** Lets the simulated firm use a territory over REST. */
public final class RestDriver implements Driver {

    private static final ZoneId ZONE = Staff.ZONE;

    private final ApiClient api;
    private final String territory;
    private final int receiverPort;

    public RestDriver(ApiClient api, String territory, int receiverPort) {
        this.api = api;
        this.territory = territory;
        this.receiverPort = receiverPort;
    }

    private JsonNode call(String method, String path, JsonNode body) {
        HttpResponse<byte[]> response =
                api.send(method, territory + path, body == null ? new byte[0] : Json.compact(body));
        int status = response.statusCode();
        if (status < 300) {
            return status == 204 ? new JsonBuilder().build() : Json.parse(response.body());
        }
        String answer = method + " " + path + " gave " + new String(response.body(), StandardCharsets.UTF_8);
        if (status == 400 || status == 404 || status == 409) {
            throw new Refusal(
                    answer,
                    status == 409,
                    ServerTests.problem(response).path("errors").size());
        }
        throw new IllegalStateException(answer);
    }

    private JsonNode post(String path, JsonBuilder body) {
        return call("POST", path, body.build());
    }

    private JsonNode get(String path) {
        return api.get(territory + path);
    }

    private List<JsonNode> items(String path) {
        return get(path + "?limit=10000").get("items").valueStream().toList();
    }

    private static JsonBuilder asOf(Instant at) {
        return new JsonBuilder().put("at", at, Instant::toString);
    }

    private static JsonNode write(Window.Dated window) {
        return WindowJson.write(window, ZONE).build();
    }

    private static Window.Dated window(JsonNode holder) {
        return holder.has("window") ? WindowJson.dated(ZONE).apply(holder.get("window")) : null;
    }

    private static LocalDate date(JsonNode text) {
        return text.isMissingNode() ? null : LocalDate.parse(text.asText());
    }

    private static UUID id(JsonNode text) {
        return text.isMissingNode() ? null : UUID.fromString(text.asText());
    }

    @Override
    public void open(Staff staff, Options options, Integer promiseDaysAhead) {
        call(
                "PUT",
                "",
                new JsonBuilder()
                        .put("timeZone", ZONE)
                        .put("options", OptionsJson.write(options))
                        .put(
                                "autoPromise",
                                promiseDaysAhead,
                                days -> new JsonBuilder()
                                        .put("daysAhead", days)
                                        .put("windowMinutes", 120)
                                        .build())
                        .build());
        call(
                "PUT",
                "/webhooks/firm",
                new JsonBuilder()
                        .put("url", "http://127.0.0.1:" + receiverPort + "/hook")
                        .put("secret", WebhookReceiver.SECRET)
                        .put("events", List.of("promiseBroken"))
                        .build());
        post(
                "/imports",
                new JsonBuilder()
                        .put("technicians", JsonBuilder.array(staff.technicians(), TechnicianJson::write))
                        .put("shifts", JsonBuilder.array(staff.shifts(), shift -> ShiftJson.write(shift, ZONE))));
    }

    @Override
    public void setClock(Instant now) {
        ServerTests.setClock(now);
    }

    @Override
    public void importList(List<Request> list, boolean complete) {
        post(
                "/imports" + (complete ? "?complete=true&maxCancelled=1000" : ""),
                new JsonBuilder()
                        .put("requests", JsonBuilder.array(list, request -> RequestJson.write(request, ZONE))));
    }

    @Override
    public void put(Request request) {
        call("PUT", "/requests/" + request.id(), RequestJson.write(request, ZONE));
    }

    @Override
    public void reopen(String id) {
        call("PATCH", "/requests/" + id, new JsonBuilder().put("status", "open").build());
    }

    @Override
    public void report(List<FieldEvent> events) {
        call(
                "POST",
                "/events",
                JsonBuilder.array(
                        events,
                        event -> FieldEventJson.write(event, ZONE, new JsonBuilder())
                                .build()));
    }

    @Override
    public Made run(LocalDate from, LocalDate to, boolean publish) {
        return await(
                post("/runs", new JsonBuilder().put("from", from).put("to", to).put("publish", publish)));
    }

    @Override
    public Made replan(Instant at, boolean displace, boolean publish) {
        return await(post("/replans", asOf(at).put("displace", displace).put("publish", publish)));
    }

    private Made await(JsonNode queued) {
        try {
            JsonNode run =
                    api.await(territory + "/runs/" + queued.get("id").asText(), state -> state.has("finishedAt"));
            assertThat(run.get("status").asText()).as("%s", run).isEqualTo("succeeded");
            return new Made(
                    id(run.get("planId")),
                    date(run.get("from")),
                    date(run.get("to")),
                    run.path("published").asBoolean());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    @Override
    public void publish(UUID planId) {
        call("POST", "/plans/" + planId + "/publish", null);
    }

    private static JsonBuilder write(Enquiry enquiry) {
        return asOf(enquiry.at())
                .put("displace", enquiry.displace())
                .put("requestId", enquiry.record() == null ? enquiry.id() : null)
                .put("request", enquiry.record(), record -> RequestJson.write(record, ZONE));
    }

    @Override
    public List<Window.Dated> offers(Enquiry enquiry, LocalDate from, LocalDate to) {
        return post(
                        "/slots",
                        write(enquiry)
                                .put("from", from)
                                .put("to", to)
                                .put("stepMinutes", 120)
                                .put("count", 3))
                .get("offers")
                .valueStream()
                .map(RestDriver::window)
                .toList();
    }

    @Override
    public List<String> book(Enquiry enquiry, Window.Dated window) {
        return post("/bookings", write(enquiry).put("window", write(window)))
                .path("displaced")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    @Override
    public void move(String id, String shiftId, boolean handOver, boolean force, Instant at) {
        post(
                "/moves",
                asOf(at).put("requestId", id)
                        .put("shiftId", shiftId)
                        .put("handOver", handOver)
                        .put("force", force));
    }

    @Override
    public void promise(String id, Window.Dated window) {
        call(
                "PUT",
                "/requests/" + id + "/promise",
                new JsonBuilder().put("window", write(window)).build());
    }

    @Override
    public void releasePromise(String id) {
        call("DELETE", "/requests/" + id + "/promise", null);
    }

    @Override
    public void hold(String id, String shiftId) {
        call(
                "PUT",
                "/requests/" + id + "/hold",
                new JsonBuilder().put("shiftId", shiftId).build());
    }

    @Override
    public void releaseHold(String id) {
        call("DELETE", "/requests/" + id + "/hold", null);
    }

    @Override
    public boolean watch() {
        return false;
    }

    @Override
    public Plan live(Instant at) {
        return PlanJson.read(get("/live" + (at == null ? "" : "?at=" + at)));
    }

    @Override
    public Plan plan(UUID id) {
        return PlanJson.read(get("/plans/" + id));
    }

    @Override
    public Snapshot snapshot(LocalDate from, LocalDate to) {
        ObjectNode schedule = (ObjectNode) get("/schedule?from=" + from + "&to=" + to);
        // The schedule has no totals, which the reader of plans requires.
        schedule.set(
                "summary",
                PlanJson.write(RouteAssembly.plan(ZONE, List.of(), List.of()).summary()));
        return new Snapshot(
                Listing.of(PlanJson.read(schedule)),
                schedule.get("days")
                        .valueStream()
                        .collect(Collectors.toMap(day -> date(day.get("date")), day -> id(day.get("planId")))),
                id(get("").path("currentPlanId")),
                items("/requests").stream()
                        .collect(Collectors.toMap(request -> request.get("id").asText(), RestDriver::shown)),
                items("/events").stream()
                        .flatMap(event -> FieldEventJson.readAll(((ObjectNode) event).without("id"), ZONE).stream())
                        .collect(Collectors.toSet()),
                items("/completions").stream()
                        .map(job -> new Completion(
                                job.get("id").asText(),
                                job.get("requestId").asText(),
                                null,
                                null,
                                null,
                                job.get("minutes").asDouble()))
                        .toList(),
                brokenPromises());
    }

    private static Snapshot.Shown shown(JsonNode request) {
        JsonNode promise = request.path("promise");
        JsonNode hold = request.path("hold");
        return new Snapshot.Shown(
                JsonValues.constant(Request.Status.class).apply(request.get("status")),
                window(promise),
                promise.path("source").asText().equals("automatic"),
                hold.path("technicianId").textValue(),
                date(hold.path("day")));
    }

    private List<Unassigned> brokenPromises() {
        List<Unassigned> messages = new ArrayList<>();
        for (JsonNode delivery : items("/webhooks/firm/deliveries")) {
            JsonNode data = delivery.at("/event/data");
            messages.add(
                    0,
                    new Unassigned(
                            data.get("requestId").asText(),
                            JsonValues.constant(Unassigned.Reason.class).apply(data.get("reason")),
                            data.get("detail").asText(),
                            window(data)));
        }
        return messages;
    }
}

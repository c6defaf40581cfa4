package dev.punctual.bench.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.bench.search.Scale;
import dev.punctual.bench.support.Markdown;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.launcher.ApiClient;
import dev.punctual.model.Problem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The service's steps on a usual week and on one ten times as large, on one server with a 1 GB heap. */
public final class ServiceGrowth {
    private static final String AT = "2027-01-11T10:00";

    private ServiceGrowth() {}

    public static void run() throws Exception {
        Map<String, List<String>> seconds = new LinkedHashMap<>();
        BenchServer.run(api -> {
            // Once unmeasured, so that neither size pays for the warming of the JVM.
            steps(api, "warm", 1000, new LinkedHashMap<>());
            steps(api, "usual", 1000, seconds);
            steps(api, "large", 10_000, seconds);
        });
        Markdown.header("Step", "1,000 requests, s", "10,000 requests, s");
        seconds.forEach((step, times) -> Markdown.row(step, times.get(0), times.get(1)));
    }

    private static void steps(ApiClient api, String id, int requests, Map<String, List<String>> seconds)
            throws InterruptedException {
        Problem week = Scale.week(requests);
        String territory = "territories/" + id;
        byte[] file = Json.compact(ProblemJson.write(week));
        String enquiry = "{\"at\": \"%s\", \"request\": %s}"
                .formatted(
                        AT,
                        RequestJson.write(
                                week.requests().get(0).toBuilder()
                                        .id("new")
                                        .windows(List.of())
                                        .build(),
                                week.timeZone()));
        api.call("PUT", territory, "{\"timeZone\": \"" + week.timeZone() + "\"}");
        time("Import", seconds, () -> api.call("POST", territory + "/imports", file));
        time("List all requests", seconds, () -> api.get(territory + "/requests?limit=10000"));
        time("Run to a first plan, and publish", seconds, () -> {
            String order = "{\"from\": \"2027-01-11\", \"to\": \"2027-01-15\", \"publish\": true, \"options\":"
                    + " {\"iterations\": 0}}";
            api.await(
                    territory + "/runs/"
                            + api.call("POST", territory + "/runs", order)
                                    .get("id")
                                    .asText(),
                    run -> run.has("finishedAt"));
        });
        time("Read the plan", seconds, () -> api.get(territory + "/plans/current"));
        time("Live plan", seconds, () -> api.get(territory + "/live?at=" + AT));
        time("Offers", seconds, () -> api.call("POST", territory + "/slots", enquiry));
        slowest(
                "Unchanged resend, slowest of five",
                seconds,
                call -> () -> api.call("POST", territory + "/imports", file));
        slowest("Booking, slowest of five", seconds, call -> {
            ObjectNode booking = (ObjectNode)
                    Json.parse(enquiry.replace("\"new\"", "\"new" + call + "\"").getBytes(StandardCharsets.UTF_8));
            booking.set(
                    "window",
                    api.call("POST", territory + "/slots", Json.compact(booking))
                            .at("/offers/0/window"));
            return () -> api.call("POST", territory + "/bookings", Json.compact(booking));
        });
    }

    private interface Step {
        void take() throws InterruptedException;
    }

    private static void time(String name, Map<String, List<String>> seconds, Step step) throws InterruptedException {
        seconds.computeIfAbsent(name, unused -> new ArrayList<>()).add(Markdown.fixed(seconds(step), 2));
    }

    /** Records the slowest of five steps. The time to prepare each step is not counted. */
    private static void slowest(String name, Map<String, List<String>> seconds, IntFunction<Step> steps)
            throws InterruptedException {
        double slowest = 0;
        for (int call = 0; call < 5; call++) {
            slowest = Math.max(slowest, seconds(steps.apply(call)));
        }
        seconds.computeIfAbsent(name, unused -> new ArrayList<>()).add(Markdown.fixed(slowest, 2));
    }

    private static double seconds(Step step) throws InterruptedException {
        long started = System.nanoTime();
        step.take();
        return (System.nanoTime() - started) / 1e9;
    }
}

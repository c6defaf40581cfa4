package dev.punctual.bench.service;

import dev.punctual.bench.search.Scale;
import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemJson;
import dev.punctual.launcher.ApiClient;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fifty clients that read without a pause, with a stored key, while two runs occupy the workers of the same node. */
public final class ReadsUnderLoad {
    private static final String TERRITORY = "territories/week";
    private static final int CLIENTS = 50;

    private ReadsUnderLoad() {}

    public static void run() throws Exception {
        byte[] week = Json.compact(ProblemJson.write(Scale.week(1000)));
        BenchServer.run(api -> {
            api.call("PUT", TERRITORY, "{\"timeZone\": \"UTC\"}");
            api.call("POST", TERRITORY + "/imports", week);
            api.await(start(api, 2), run -> run.has("finishedAt"));
            String run = start(api, 3000);
            api.await(start(api, 3000), state -> state.has("search"));
            ApiClient reader = api.withKey(api.call("POST", "keys", "{\"name\": \"reader\", \"role\": \"viewer\"}")
                    .get("secret")
                    .asText());
            String requestId =
                    api.get(TERRITORY + "/requests?limit=1").at("/items/0/id").asText();
            List<String> records = List.of(
                    run,
                    TERRITORY,
                    TERRITORY + "/requests/" + requestId,
                    TERRITORY + "/requests?limit=20",
                    TERRITORY + "/plans");
            List<String> withPlan = new ArrayList<>(records);
            withPlan.add(TERRITORY + "/plans/current");

            Markdown.header("Reads", "Seconds", "Answers a second", "Errors", "Median, ms", "99th percentile, ms");
            measure("Records, just after the start", reader, records, 30);
            measure("Records", reader, records, 30);
            measure("Records and the whole plan", reader, withPlan, 30);
        });
    }

    private static String start(ApiClient api, int seconds) {
        String order =
                "{\"from\": \"2027-01-11\", \"to\": \"2027-01-15\", \"publish\": true, \"options\": {\"seconds\": %d}}";
        return TERRITORY + "/runs/"
                + api.call("POST", TERRITORY + "/runs", order.formatted(seconds))
                        .get("id")
                        .asText();
    }

    private static void measure(String label, ApiClient api, List<String> paths, int seconds) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        AtomicInteger errors = new AtomicInteger();
        List<CompletableFuture<double[]>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(client -> CompletableFuture.supplyAsync(
                        () -> {
                            DoubleStream.Builder millis = DoubleStream.builder();
                            for (int call = client; System.nanoTime() < end; call++) {
                                long started = System.nanoTime();
                                errors.addAndGet(
                                        api.send("GET", paths.get(call % paths.size()), new byte[0])
                                                                .statusCode()
                                                        == 200
                                                ? 0
                                                : 1);
                                millis.add((System.nanoTime() - started) / 1e6);
                            }
                            return millis.build().toArray();
                        },
                        TimedRun.EXECUTOR))
                .toList();
        double[] millis = clients.stream()
                .map(CompletableFuture::join)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        Markdown.row(
                label,
                seconds,
                millis.length / seconds,
                errors,
                Markdown.fixed(millis[millis.length / 2], 0),
                Markdown.fixed(millis[(int) (0.99 * millis.length)], 0));
    }
}

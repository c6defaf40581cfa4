package dev.punctual.bench.service;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.bench.support.Markdown;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.SplittableRandom;

/** A million completions over 200 service types and 500 technicians, sent over REST as one CSV file. */
public final class LargeHistory {
    private LargeHistory() {}

    public static void run() throws Exception {
        byte[] file = history();
        BenchServer.run(api -> {
            api.call("PUT", "territories/large", "{\"timeZone\": \"Europe/Berlin\"}");
            Markdown.header("Step", "Seconds");
            timed(
                    "Import of " + (file.length >> 20) + " MiB",
                    () -> api.call("POST", "territories/large/completions", file));
            timed("Refit", () -> api.call("POST", "territories/large/distributions", ""));
            timed("The same import again", () -> api.call("POST", "territories/large/completions", file));
            JsonNode distributions = api.get("territories/large/distributions");
            System.out.println("\n" + distributions.get("items").size() + " types learned from "
                    + distributions.findValues("samples").stream()
                            .mapToInt(JsonNode::asInt)
                            .sum() + " jobs.");
        });
    }

    private static void timed(String step, Runnable work) {
        long started = System.nanoTime();
        work.run();
        Markdown.row(step, Markdown.fixed((System.nanoTime() - started) / 1e9, 1));
    }

    private static byte[] history() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder csv = new StringBuilder("Work order,Technician,Job type,Start,End\n");
        for (int job = 0; job < 1_000_000; job++) {
            int technician = random.nextInt(500);
            int type = random.nextInt(200);
            double hump = type % 4 == 0 && random.nextBoolean() ? 2.5 : 1;
            double minutes =
                    hump * (20 + type / 3.0) * (0.8 + technician / 1250.0) * Math.exp(0.4 * random.nextGaussian());
            LocalDateTime start = LocalDateTime.of(2025, 1, 1, 7, 0)
                    .plusDays(random.nextInt(700))
                    .plusMinutes(random.nextInt(600));
            csv.append("WO-" + job + ",tech-" + technician + ",type-" + type + "," + start + ","
                    + start.plusMinutes(Math.round(minutes)) + "\n");
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}

package dev.punctual.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Dataset;
import dev.punctual.format.Json;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.generator.Demo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;

/** Loads, plans and publishes a generated week, through the API as any client would. */
final class DemoTerritory {
    private static final String PATH = "territories/demo";

    private final ApiClient api;

    DemoTerritory(ApiClient api) {
        this.api = api;
    }

    /** Says what it did. The marker keeps a demo that the user deleted from coming back. */
    String planOnce(Path marker) throws IOException, InterruptedException {
        if (Files.exists(marker) || api.send("GET", PATH, new byte[0]).statusCode() == 200) {
            return "The data of the last start is kept.";
        }
        LocalDate monday = LocalDate.now(ZoneId.systemDefault()).with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        Dataset week = Demo.week(monday);
        api.call(
                "PUT",
                PATH,
                Json.compact(new JsonBuilder()
                        .put("name", "Demo")
                        .put("timeZone", week.timeZone())
                        .build()));
        api.call("POST", PATH + "/imports", Json.compact(ProblemJson.write(week)));
        String order = "{\"from\": \"%s\", \"to\": \"%s\", \"options\": {\"seconds\": 3}}"
                .formatted(monday, monday.plusDays(Demo.DAYS - 1));
        String runId = api.call("POST", PATH + "/runs", order).get("id").asText();
        JsonNode run = api.await(PATH + "/runs/" + runId, state -> state.has("finishedAt"));
        if (!run.has("planId")) {
            return "The demo could not be planned. " + run.path("failure").asText();
        }
        JsonNode summary = api.call("POST", PATH + "/plans/" + run.get("planId").asText() + "/publish", "")
                .get("summary");
        Files.writeString(marker, "");
        return "Territory 'demo' has a plan for the week of %s: %d of %d requests served."
                .formatted(
                        monday, summary.get("served").asInt(), week.requests().size());
    }
}

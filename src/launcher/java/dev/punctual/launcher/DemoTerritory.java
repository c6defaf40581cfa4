package dev.punctual.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.distribution.Lognormal;
import dev.punctual.distribution.PhaseType;
import dev.punctual.format.Dataset;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.generator.Demo;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.model.Plan;
import dev.punctual.model.ServiceType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Loads, plans and publishes a generated week that began yesterday, through the API as any client would. */
final class DemoTerritory {
    private static final String PATH = "territories/demo";
    private static final int PAST_JOBS_PER_TYPE = 300;

    private final ApiClient api;
    private final RandomGenerator random = new SplittableRandom(1);

    DemoTerritory(ApiClient api) {
        this.api = api;
    }

    /**
     * Loads and plans the demo on the first start, and returns a sentence that says what was done. The marker file
     * stops a demo that the user has deleted from being loaded again.
     */
    String planOnce(Path marker, Path clock) throws IOException, InterruptedException {
        if (Files.exists(marker) || api.send("GET", PATH, new byte[0]).statusCode() == 200) {
            return "The data of the last start is kept.";
        }
        LocalDate first = LocalDate.now(Demo.ZONE).minusDays(1);
        Dataset week = Demo.week(first);
        api.call(
                "PUT",
                PATH,
                Json.compact(new JsonBuilder()
                        .put("name", "Demo")
                        .put("timeZone", week.timeZone())
                        .build()));
        api.call("POST", PATH + "/imports", Json.compact(ProblemJson.write(week)));
        api.call("POST", PATH + "/completions", history(week));
        String order = "{\"from\": \"%s\", \"to\": \"%s\", \"publish\": true, \"options\": {\"seconds\": 3}}"
                .formatted(first, first.plusDays(Demo.DAYS - 1));
        JsonNode run = runAsOf(first.atStartOfDay(Demo.ZONE).toInstant(), order, clock);
        if (!run.has("planId")) {
            return "The demo could not be planned. " + run.path("failure").asText();
        }
        Plan plan = PlanJson.read(api.get(PATH + "/plans/current"));
        api.call(
                "POST",
                PATH + "/events",
                Field.toJson(Field.play(
                        plan,
                        Instant.now(),
                        visit -> visit.duration().distribution().toPhaseType().sample(random))));
        Files.writeString(marker, "");
        return "Territory 'demo' has a made-up week from %s, with %d of %d requests served."
                .formatted(first, plan.summary().served(), week.requests().size());
    }

    /** Makes a run with the server's clock set back, because the server plans nothing in the past. */
    private JsonNode runAsOf(Instant time, String order, Path clock) throws IOException, InterruptedException {
        Files.move(
                Files.writeString(clock.resolveSibling("clock.next"), time.toString()),
                clock,
                StandardCopyOption.ATOMIC_MOVE);
        try {
            String runId = api.call("POST", PATH + "/runs", order).get("id").asText();
            return api.await(PATH + "/runs/" + runId, state -> state.has("finishedAt"));
        } finally {
            Files.delete(clock);
        }
    }

    private String history(Dataset week) {
        StringBuilder csv = new StringBuilder("id,serviceType,minutes\n");
        for (ServiceType type : week.serviceTypes()) {
            PhaseType stated = Objects.requireNonNull(type.duration()).toPhaseType();
            PhaseType distribution = new Lognormal(stated.mean(), stated.sd()).toPhaseType();
            for (int job = 1; job <= PAST_JOBS_PER_TYPE; job++) {
                csv.append(
                        "%s-%d,%s,%d\n".formatted(type.id(), job, type.id(), Math.round(distribution.sample(random))));
            }
        }
        return csv.toString();
    }
}

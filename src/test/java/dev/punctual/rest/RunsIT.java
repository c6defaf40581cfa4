package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.planning.Planner;
import dev.punctual.rest.support.ServerTests;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RunsIT extends ServerTests {
    private static final String SHORT = "\"options\": {\"iterations\": 30, \"threads\": 1}";
    private static final String ENDLESS =
            "\"options\": {\"seconds\": 300, \"idleIterations\": 1000000000000, \"threads\": 1}";

    /** A search that a failed test left going would hold up all the others. */
    @AfterEach
    void stopSearches() {
        api.send("DELETE", territory, new byte[0]);
    }

    @Test
    void aStoredPlanIsTheLibrarysAndOutlivesItsRecords() throws InterruptedException {
        importJson(SMALL);
        expect(204, "DELETE", territory + "/shifts/tue", "");
        expect(201, "PUT", territory + "/requests/c", request("\"skills\": [\"gas\"]"));
        String path = planOf(start(SHORT));
        JsonNode plan = get(path);

        ObjectNode problem = new JsonBuilder().put("timeZone", "Europe/Berlin").build();
        List.of("technicians", "shifts", "requests")
                .forEach(name -> problem.set(name, get(territory + "/" + name).get("items")));
        Plan direct = new Planner()
                .solve(ProblemJson.read(problem)
                        .withOptions(Options.builder().iterations(30L).build()));
        assertThat(direct.routes().get(0).breaks()).isNotEmpty();
        assertThat(direct.unassigned()).isNotEmpty();
        assertThat(PlanJson.read(plan)).isEqualTo(direct);

        expect(200, "POST", path + "/publish", "");
        List.of("/requests/a", "/shifts/mon", "/technicians/t1")
                .forEach(record -> expect(204, "DELETE", territory + record, ""));
        assertThat(get(territory + "/plans/current")).isEqualTo(plan);
        assertThat(get(territory + "/plans").findValues("id"))
                .containsExactly(get(territory).get("currentPlanId"));

        expect(201, "PUT", territory + "-2", "{\"timeZone\": \"UTC\"}");
        expect(404, "GET", path.replace(territory, territory + "-2"), "");
        expect(204, "DELETE", territory, "");
        expect(404, "GET", path, "");
    }

    @Test
    void aRunTakesOnlyWhatBelongsToItsDays() throws InterruptedException {
        importJson(SMALL);
        Map<String, String> requests = Map.of(
                "past",
                on("2027-01-08"),
                "today",
                on("2027-01-11"),
                "later",
                on("2027-01-12"),
                "awaited",
                on("2027-01-12"),
                "pinned-later",
                "\"pin\": {\"start\": \"2027-01-12T09:00\"}",
                "after-past",
                "\"after\": [\"past\"]",
                "after-awaited",
                "\"after\": [\"awaited\"]");
        importJson(requests.entrySet().stream()
                .map(entry -> request("\"id\": \"" + entry.getKey() + "\", " + entry.getValue()))
                .collect(Collectors.joining(",", "{\"requests\": [", "]}")));
        JsonNode plan = get(planOf(start(SHORT)));
        assertThat(plan.findValuesAsText("shiftId")).containsExactly("mon");
        assertThat(plan.get("routes").findValuesAsText("requestId"))
                .containsExactlyInAnyOrder("a", "b", "today", "after-past");
        assertThat(plan.get("unassigned").findValuesAsText("requestId"))
                .containsExactlyInAnyOrder("awaited", "after-awaited");
    }

    private static String on(String date) {
        return "\"windows\": [{\"earliestStart\": \"" + date + "T08:00\", \"latestStart\": \"" + date + "T15:00\"}]";
    }

    @Test
    void optionsAreLaidOverTheTerritorysAndCheckedFirst() throws InterruptedException {
        expect(200, "PUT", territory, "{\"timeZone\": \"UTC\", \"options\": {\"seconds\": 99, \"seed\": 7}}");
        String run = start(SHORT);
        assertThat(OptionsJson.read(get(run).get("options")))
                .isEqualTo(Options.builder().iterations(30L).threads(1).seed(7L).build());
        await(run, "succeeded");
        assertThat(faultPaths(400, "POST", territory + "/runs", order("\"options\": {\"evaluator\": \"guess\"}")))
                .containsExactly("options.evaluator");
        assertThat(faultPaths(
                        400, "POST", territory + "/runs", order("\"warmStartPlanId\": \"" + UUID.randomUUID() + "\"")))
                .containsExactly("warmStartPlanId");
        assertThat(faultPaths(400, "POST", territory + "/runs", "{\"from\": \"2027-01-12\", \"to\": \"2027-01-11\"}"))
                .containsExactly("to");
        assertThat(get(territory + "/runs").get("items")).hasSize(1);
    }

    @Test
    void aWarmStartPassesOverWhatIsGoneAndAddsWhatIsNew() throws InterruptedException {
        importJson(SMALL);
        expect(200, "PUT", territory + "/requests/b", request("\"pin\": {\"start\": \"2027-01-11T14:00\"}"));
        JsonNode first = get(planOf(start(SHORT)));
        expect(204, "DELETE", territory + "/requests/b", "");
        expect(201, "PUT", territory + "/requests/c", request(""));
        String run = start("\"options\": {\"iterations\": 0}, \"warmStartPlanId\": " + first.get("id"));
        assertThat(get(planOf(run)).get("routes").findValuesAsText("requestId")).containsExactlyInAnyOrder("a", "c");
        assertThat(get(run).get("warmStartPlanId")).isEqualTo(first.get("id"));
    }

    @Test
    void aRunFailsWithTheCauseWhenItsRecordsNoLongerSuitTheTravel() throws InterruptedException {
        importJson(SMALL);
        importJson("{\"travel\": {\"matrix\": {\"locationIds\": [\"x\"], \"minutes\": [[0]]}}}");
        assertThat(await(start(SHORT), "failed").get("failure").asText()).contains("requests[id=a].location.id");
    }

    @Test
    void cancellingKeepsTheBestPlanSoFar() throws InterruptedException {
        importJson(SMALL);
        String running = start(ENDLESS);
        api.await(running, run -> run.at("/search/iterations").asLong() > 0);
        // The test server takes one run at a time.
        String queued = start(SHORT);
        JsonNode neverStarted = expect(200, "DELETE", queued, "");
        assertThat(neverStarted.get("status").asText()).isEqualTo("cancelled");
        assertThat(neverStarted.has("planId")).isFalse();

        expect(202, "DELETE", running, "");
        JsonNode stopped = await(running, "cancelled");
        assertThat(get(territory + "/plans/" + stopped.get("planId").asText())
                        .at("/summary/served")
                        .asInt())
                .isEqualTo(2);
        assertThat(expect(200, "DELETE", running, "")).isEqualTo(stopped);
    }

    @Test
    void deletingATerritoryFreesItsWorker() throws InterruptedException {
        importJson(SMALL);
        api.await(start(ENDLESS), run -> run.has("search"));
        expect(204, "DELETE", territory, "");
        createTerritory();
        assertThat(await(start(SHORT), "succeeded").has("planId")).isTrue();
    }

    @Test
    void undeployingLeavesNoThreadsAndARunGoesOnAfterwards() throws IOException, InterruptedException {
        importJson(SMALL);
        String exact = "\"options\": {\"method\": \"exact\", \"seconds\": 5}";
        String path = planOf(start(exact));
        JsonNode plan = get(path);
        String interrupted = start(ENDLESS);
        api.await(interrupted, run -> run.has("search"));
        String queued = start(SHORT);

        assertThat(ownThreads()).hasSizeGreaterThan(5);
        manage("undeploy", "deployment", "punctual.war");
        List<String> left = ownThreads();
        manage("deploy", "deployment", "punctual.war");

        assertThat(left).isEmpty();
        assertThat(get(path)).isEqualTo(plan);
        assertThat(api.await(interrupted, run -> run.get("attempts").asInt() == 2)
                        .get("progress")
                        .asDouble())
                .isPositive();
        expect(202, "DELETE", interrupted, "");
        await(queued, "succeeded");
        // The new deployment must load the native solvers again, beside those of the old one.
        assertThat(get(planOf(start(exact))).at("/summary/bound"))
                .isEqualTo(plan.at("/summary/bound"))
                .isNotEmpty();
        assertThat(get(planOf(start(exact.replace("exact", "sampling"))))
                        .at("/summary/served")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void theSearchRunsOnTheManagedExecutorWhileTheQueuesThreadSupervises() throws IOException, InterruptedException {
        importJson(SMALL);
        api.await(start(ENDLESS), run -> run.has("search"));
        List<String> threads = ownThreads();
        assertThat(threads)
                .filteredOn(thread -> thread.contains("PlanningTask"))
                .singleElement()
                .asString()
                .contains("EE-ManagedExecutorService");
        assertThat(threads)
                .filteredOn(thread -> thread.contains("\"planSupervised\""))
                .singleElement()
                .asString()
                .contains("EE-ManagedThreadFactory")
                .doesNotContain("PlanningTask");
    }

    private List<String> ownThreads() throws IOException {
        return manage("dump-all-threads", "core-service", "platform-mbean", "type", "threading").asList().stream()
                .map(ModelNode::toString)
                .filter(thread -> thread.matches(
                        "(?s).*(punctual|kagkarlsson|hikari|EE-ManagedThreadFactory|db-scheduler|prometheus).*"))
                .toList();
    }

    private ModelNode manage(String name, String... address) throws IOException {
        ModelNode operation = Operations.createOperation(name, Operations.createAddress(address));
        if (name.contains("threads")) {
            operation.get("locked-monitors").set(false);
            operation.get("locked-synchronizers").set(false);
        }
        try (ModelControllerClient server = management()) {
            ModelNode outcome = server.execute(operation);
            assertThat(Operations.isSuccessfulOutcome(outcome))
                    .as("%s", outcome)
                    .isTrue();
            return Operations.readResult(outcome);
        }
    }

    @Test
    void aWorkerTakesNoMoreRunsThanItMayEvenIfPostgresExpectsOne() throws InterruptedException, SQLException {
        importJson(SMALL);
        String first = start(ENDLESS);
        api.await(first, run -> run.has("search"));
        try (Connection connection = connect()) {
            connection.createStatement().execute("vacuum analyze run_queue");
        }
        List<String> waiting = Stream.generate(() -> start(ENDLESS)).limit(3).toList();
        expect(202, "DELETE", first, "");
        api.await(waiting.get(0), run -> run.has("search"));
        assertThat(sql("select count(*) from run_queue where picked")).isEqualTo("1");
    }

    @Test
    void aFullQueueSaysWhenToComeBack() throws InterruptedException {
        importJson(SMALL);
        api.await(start(ENDLESS), run -> run.has("search"));
        // The test server lets three wait.
        List<String> waiting = Stream.generate(() -> start(SHORT)).limit(3).toList();

        HttpResponse<byte[]> refusal = api.send("POST", territory + "/runs", utf8(order(SHORT)));

        assertThat(problem(refusal).get("status").asInt()).isEqualTo(429);
        assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
        expect(200, "DELETE", waiting.get(0), "");
        start(SHORT);
        assertThat(get(territory + "/runs?status=queued").get("items")).hasSize(3);
    }

    @Test
    void aZippedPublicInstanceIsPlannedInFull() throws IOException, InterruptedException {
        String data = System.getProperty("punctual.data", "");
        assumeFalse(data.isEmpty(), "needs the public data");
        expect(200, "POST", territory + "/imports", zip(Path.of(data, "trsp", "225_15_HIGH_VARIANCE_RURAL_HARD_TW")));
        expect(204, "PUT", territory + "/traffic", Files.readAllBytes(Path.of(data, "trsp", "rush-hour.csv")));
        assertThat(get(territory).at("/options/maxLateProbability").asDouble()).isEqualTo(1);
        String run = expect(
                        202,
                        "POST",
                        territory + "/runs",
                        "{\"from\": \"2019-07-01\", \"to\": \"2019-07-05\", " + SHORT + "}")
                .get("id")
                .asText();
        JsonNode summary = get(planOf(territory + "/runs/" + run)).get("summary");
        assertThat(summary.get("served").asInt()).isEqualTo(225);
        assertThat(summary.get("travelMinutes").asDouble())
                .isGreaterThan(summary.get("freeFlowTravelMinutes").asDouble());
    }
}

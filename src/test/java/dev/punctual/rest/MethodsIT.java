package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.ServerTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MethodsIT extends ServerTests {
    @Test
    void plansOverStoredScenariosAndKeepsTheHeldOutFigures() throws IOException, InterruptedException {
        importJson(SMALL);
        byte[] table = Files.readAllBytes(Path.of("docs/examples/scenarios.csv"));
        assertThat(expect(200, "POST", territory + "/imports", table)
                        .get("scenarios")
                        .asInt())
                .isEqualTo(3);
        expect(
                201,
                "PUT",
                territory + "/scenarios/2026-11-05",
                "{\"traffic\": [{\"time\": \"08:00\", \"factor\": 3}]}");
        assertThat(get(territory + "/scenarios").get("items")).hasSize(4);
        assertThat(get(territory + "/scenarios/2026-11-04")
                        .at("/legs/0/drives/0/minutes")
                        .asDouble())
                .isEqualTo(24.5);

        String run = start(
                "\"options\": {\"iterations\": 50, \"objective\": \"scenarios\", \"heldOut\": 1, \"penalty\": {\"type\": \"quadratic\"}}");
        JsonNode summary = get(planOf(run)).get("summary");
        assertThat(get(run).at("/options/penalty/type").asText()).isEqualTo("quadratic");
        assertThat(summary.at("/cost/duration").asDouble()).isPositive();
        assertThat(summary.at("/heldOut/travelMinutes").asDouble())
                .isCloseTo(3 * summary.get("freeFlowTravelMinutes").asDouble(), within(1e-6));
    }

    @Test
    void storesARobustPlanWithItsBound() throws InterruptedException {
        importJson(SMALL);
        JsonNode plan = get(planOf(start(
                "\"options\": {\"seconds\": 10, \"objective\": \"robust\", \"method\": \"exact\", \"beta\": 0.5}")));
        assertThat(plan.at("/summary/bound/optimal").asBoolean()).isTrue();
        assertThat(plan.at("/summary/bound/lowerBound")).isEqualTo(plan.at("/summary/cost/total"));
        assertThat(plan.at("/routes/0/worstCaseLateMinutes")).isEqualTo(plan.at("/summary/worstCaseLateMinutes"));
    }

    @Test
    void aRunThatItsMethodCannotHonourFailsAndSaysWhy() throws InterruptedException {
        importJson(SMALL);
        expect(201, "PUT", territory + "/requests/c", request("\"after\": [\"a\"]"));
        assertThat(await(start("\"options\": {\"method\": \"exact\"}"), "failed")
                        .toString())
                .contains("requests[id=c].after");
    }
}

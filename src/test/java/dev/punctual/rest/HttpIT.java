package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.launcher.ApiClient;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.ServerTests;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class HttpIT extends ServerTests {
    @Test
    void onlyHealthAndOpenApiAnswerWithoutTheKey() {
        List<String> endpoints = new ArrayList<>(OpenApi.endpoints());
        endpoints.removeAll(List.of("GET /health", "GET /health/live", "GET /health/ready", "GET /openapi.json"));
        endpoints.addAll(List.of(
                "GET /nowhere",
                "POST /health",
                "GET /health/",
                "OPTIONS /solve",
                "GET /../../x",
                "GET /../../docs/x/y"));
        for (String key : List.of("", "wrong", System.getProperty("test.key") + "x")) {
            ApiClient stranger = new ApiClient(root, key);
            for (String endpoint : endpoints) {
                String[] parts = endpoint.replace("territories/{territory}", territory)
                        .replace("{id}", "x")
                        .split(" /", 2);
                HttpResponse<byte[]> response = stranger.send(parts[0], parts[1], new byte[0]);
                assertThat(problem(response).get("status").asInt()).as(endpoint).isEqualTo(401);
                assertThat(response.headers().firstValue("WWW-Authenticate")).isPresent();
            }
            assertThat(stranger.get("health").get("status").asText()).isEqualTo("UP");
            assertThat(stranger.get("openapi.json")).isEqualTo(OpenApi.DOCUMENT);
        }
        assertThat(get("territories").findValuesAsText("id"))
                .contains(get(territory).get("id").asText());
    }

    @Test
    void everyRefusalIsAProblemDocument() {
        for (String path : List.of(
                "nowhere",
                "territories/none",
                "territories/none/requests",
                territory + "/requests/none",
                territory + "/runs/7",
                territory + "/plans/" + UUID.randomUUID(),
                territory + "/plans/current",
                territory + "/traffic")) {
            expect(404, "GET", path, "");
        }
        expect(405, "DELETE", "solve", "");
        assertThat(api.send("DELETE", "solve", new byte[0])
                        .headers()
                        .firstValue("Allow")
                        .orElseThrow())
                .contains("POST");
        expect(406, "GET", territory, new byte[0], "Accept", "text/html");
        expect(413, "PUT", territory + "/skills/x", new byte[(4 << 20) + 1]);
        expect(415, "POST", "solve", utf8(SMALL), "Content-Type", "multipart/form-data; boundary=x");
        expect(400, "POST", "solve", "");
        expect(400, "POST", "solve", "{\"requests\": [");
        expect(400, "GET", territory + "/skills/a%00", "");
        expect(400, "DELETE", territory + "/skills/a;b", "");
    }

    @Test
    void solvesWhateverTypeTheBodyClaimsAndEvaluatesToTheSameFigures() {
        JsonNode plan = expect(
                200,
                "POST",
                "solve",
                utf8(withOptions("\"iterations\": 20")),
                "Content-Type",
                "application/x-www-form-urlencoded");
        assertThat(plan.at("/summary/served").asInt()).isEqualTo(2);
        assertThat(expect(200, "POST", "evaluate", "{\"problem\": " + SMALL + ", \"plan\": " + plan + "}"))
                .isEqualTo(plan);
        assertThat(expect(200, "POST", "evaluate", "{\"routes\": " + plan.get("routes") + "," + SMALL.substring(1)))
                .isEqualTo(plan);
        assertThat(faultPaths(400, "POST", "evaluate", "{}")).containsExactly("problem", "plan");
    }

    @Test
    void aDirectSolveIsBoundedInTime() {
        assertThat(faultPaths(400, "POST", "solve", withOptions("\"seconds\": 600")))
                .containsExactly("options.seconds");
        JsonNode plan = expect(
                200, "POST", "solve", withOptions("\"iterations\": 1000000000000, \"idleIterations\": 1000000000000"));
        assertThat(plan.get("warnings").toString()).contains("stopped the search early");
    }

    private static String withOptions(String options) {
        return "{\"options\": {" + options + "}," + SMALL.substring(1);
    }
}

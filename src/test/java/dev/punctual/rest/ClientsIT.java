package dev.punctual.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.launcher.ApiClient;
import dev.punctual.rest.support.OpenApi;
import dev.punctual.rest.support.ServerTests;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What an ERP relies on when calls are repeated, cross, or list more than fits one answer. */
class ClientsIT extends ServerTests {
    private static final String MONDAY =
            "{\"from\": \"2027-01-11\", \"to\": \"2027-01-11\", \"options\": {\"iterations\": 5}}";

    @Test
    void aRepeatedPostIsCarriedOutOnce() {
        String key = UUID.randomUUID().toString();
        expect(400, "POST", territory + "/runs", utf8("{}"), "Idempotency-Key", key);

        List<HttpResponse<byte[]>> answers = IntStream.range(0, 6)
                .parallel()
                .mapToObj(call -> api.send("POST", territory + "/runs", utf8(MONDAY), "Idempotency-Key", key))
                .toList();

        assertThat(answers.stream()
                        .map(answer -> List.of(
                                answer.statusCode(),
                                answer.headers().firstValue("Location").orElseThrow(),
                                Json.parse(answer.body())))
                        .distinct())
                .hasSize(1);
        assertThat(get(territory + "/runs").get("items")).hasSize(1);
        expect(422, "POST", territory + "/runs", utf8(MONDAY.replace("5", "6")), "Idempotency-Key", key);
    }

    @Test
    void ofRivalEditsToOneVersionOneWins() {
        importJson(SMALL);
        String path = territory + "/requests/a";
        String tag =
                api.send("GET", path, new byte[0]).headers().firstValue("ETag").orElseThrow();
        importJson(SMALL);
        assertThat(api.send("GET", path, new byte[0], "If-None-Match", tag).statusCode())
                .isEqualTo(304);

        assertThat(IntStream.range(2, 10)
                        .parallel()
                        .mapToObj(n -> api.send("PUT", path, utf8(request("\"priority\": " + n)), "If-Match", tag)
                                .statusCode()))
                .containsOnly(200, 412)
                .containsOnlyOnce(200);

        expect(412, "DELETE", path, new byte[0], "If-Match", tag);
        expect(412, "PUT", path, utf8(request("")), "If-None-Match", "*");
        expect(400, "DELETE", path + "?dryRun=true", "");
        String next = api.send("PUT", path, utf8(request("")))
                .headers()
                .firstValue("ETag")
                .orElseThrow();
        expect(204, "DELETE", path, new byte[0], "If-Match", next);
    }

    @Test
    void writersWhoWaitForOneTerritoryLeaveTheOthersAlone() throws Exception {
        String other = territory + "-other";
        expect(201, "PUT", other, "{\"timeZone\": \"UTC\"}");
        ExecutorService clients = Executors.newCachedThreadPool();
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            connection
                    .createStatement()
                    .execute("select from territory where 'territories/' || id = '" + territory + "' for update");
            List<Future<Integer>> writers = IntStream.range(0, 17)
                    .mapToObj(n -> clients.submit(() -> api.send("PUT", territory + "/skills/" + n, utf8("{}"))
                            .statusCode()))
                    .toList();
            Thread.sleep(1000);

            assertThat(get(other).get("timeZone").asText()).isEqualTo("UTC");
            assertThat(sql("select count(*) from pg_stat_activity where wait_event_type = 'Lock'"))
                    .isIn("1", "2");

            connection.rollback();
            for (Future<Integer> writer : writers) {
                assertThat(writer.get()).isEqualTo(201);
            }
        } finally {
            clients.shutdown();
        }
    }

    @Test
    void listsArePagedAndFiltered() {
        importJson(SMALL);
        importJson(IntStream.range(10, 17)
                .mapToObj(
                        day -> request("\"id\": \"d" + day + "\", \"pin\": {\"start\": \"2027-01-" + day + "T09:00\"}"))
                .collect(Collectors.joining(",", "{\"requests\": [", "]}")));
        expect(200, "PATCH", territory + "/requests/d13", "{\"status\": \"cancelled\"}");

        List<String> ids = new ArrayList<>();
        String query = territory + "/requests?limit=2&from=2027-01-12&to=2027-01-15&status=open,done";
        JsonNode page = get(query);
        for (;
                page.has("nextCursor");
                page = get(query + "&cursor=" + page.get("nextCursor").asText())) {
            ids.addAll(page.findValuesAsText("id"));
        }
        ids.addAll(page.findValuesAsText("id"));

        assertThat(ids).containsExactly("a", "b", "d12", "d14", "d15");
        assertThat(get(territory + "/shifts?from=2027-01-12&technicianId=t1").findValuesAsText("id"))
                .containsExactly("tue");
        assertThat(faultPaths(400, "GET", territory + "/runs?status=finished&limit=0", ""))
                .containsExactlyInAnyOrder("status", "limit");
        assertThat(faultPaths(400, "GET", territory + "/plans?cursor=YQ", "")).containsExactly("cursor");
    }

    @Test
    void theDocumentsExamplesAreAcceptedAndItCanBeBrowsed() {
        Function<String, String> example =
                schema -> OpenApi.schema(schema).at("/examples/0").toString();
        expect(200, "POST", "solve", example.apply("Problem"));
        expect(200, "POST", "evaluate", example.apply("Evaluation"));
        expect(201, "POST", "keys", example.apply("KeyOrder"));
        expect(200, "PUT", territory, example.apply("Territory"));
        Stream.of(
                        "skills/x Skill",
                        "technicians/t1 Technician",
                        "shifts/x Shift",
                        "service-types/x ServiceType",
                        "requests/x Request")
                .map(pair -> pair.split(" ", 2))
                .forEach(pair -> expect(201, "PUT", territory + "/" + pair[0], example.apply(pair[1])));
        expect(200, "PATCH", territory + "/requests/x", example.apply("StatusChange"));
        expect(200, "POST", territory + "/completions", example.apply("Completion"));
        expect(202, "POST", territory + "/runs", example.apply("RunOrder"));
        expect(204, "DELETE", territory, "");

        for (String file : List.of("", "start.js", "swagger-ui-bundle.js", "swagger-ui.css")) {
            assertThat(new ApiClient(root, "")
                            .send("GET", "../../docs/" + file, new byte[0])
                            .statusCode())
                    .isEqualTo(200);
        }
        assertThat(new String(api.send("GET", "metrics", new byte[0]).body(), UTF_8))
                .contains(
                        "punctual_database_up 1",
                        "punctual_runs_queued ",
                        "punctual_http_request_seconds_count{method=\"PUT\",status=\"201\"}");
    }
}

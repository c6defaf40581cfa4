package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.fields.FullRecords;
import dev.punctual.format.Dataset;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.TrafficCsv;
import dev.punctual.rest.support.ServerTests;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordsIT extends ServerTests {
    @Test
    void everyFieldComesBackUnchanged() {
        byte[] file = FullRecords.json();
        expect(200, "POST", territory + "/imports", file);
        Dataset sent = ProblemFiles.readDataset(file, ZoneOffset.UTC);
        assertThat(stored()).isEqualTo(sent);

        // Replacing records that others refer to loses nothing either.
        assertThat(expect(200, "POST", territory + "/imports", file)
                        .get("replaced")
                        .asInt())
                .isEqualTo(11);
        expect(200, "PUT", territory, get(territory).toString());
        expect(
                200,
                "PUT",
                territory + "/technicians/t1",
                get(territory + "/technicians/t1").toString());
        assertThat(stored()).isEqualTo(sent);
    }

    private Dataset stored() {
        ObjectNode json = ((ObjectNode) get(territory)).without(List.of("id", "fitting", "riskThreshold"));
        for (String collection :
                List.of("skills", "technicians", "shifts", "service-types", "requests", "completions", "scenarios")) {
            json.set(
                    collection.replace("-t", "T"),
                    get(territory + "/" + collection).get("items"));
        }
        // Only r2 is sent with a status.
        json.get("requests").valueStream().limit(1).forEach(request -> ((ObjectNode) request).remove("status"));
        return ProblemJson.readDataset(json, ZoneOffset.UTC);
    }

    @Test
    void everyFormOfDurationComesBackUnchanged() throws IOException {
        expect(201, "PUT", territory + "/technicians/t1", "{}");
        for (JsonNode distribution : Json.parse(resource("/dev/punctual/rest/durations.json"))) {
            String path =
                    territory + "/service-types/" + distribution.get("type").asText();
            expect(
                    201,
                    "PUT",
                    path,
                    "{\"duration\": " + distribution + ", \"technicianDurations\": {\"t1\": " + distribution + "}}");
            assertThat(List.of(get(path).get("duration"), get(path).at("/technicianDurations/t1")))
                    .containsOnly(distribution);
        }
    }

    @Test
    void oddIdsAndFineTimesComeBackUnchanged() {
        String id = "WO/7; 'Größe' 100% \"x\" {a,b}";
        String path = territory + "/requests/"
                + URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
        JsonNode put = expect(201, "PUT", path, request("""
                "windows": [{"earliestStart": "2027-10-31T02:30:00.123456+01:00", "latestStart": "2027-10-31T04:00"},
                            {"earliestStart": "00:00", "latestStart": "23:59:59"}]"""));
        assertThat(put.get("id").asText()).isEqualTo(id);
        assertThat(get(path)).isEqualTo(put);
        expect(204, "DELETE", path, "");
        expect(404, "DELETE", path, "");
    }

    @Test
    void aRefusedImportStoresNothing() {
        Dataset before = stored();
        String bad = SMALL.replace(
                        "\"id\": \"b\",", "\"id\": \"b\", \"after\": [\"ghost\"], \"requiredTechnicians\": [\"t9\"],")
                .replaceFirst("\\{", "{\"options\": {\"seed\": 5}, \"travel\": {\"speedKmh\": 20},");
        assertThat(faultPaths(400, "POST", territory + "/imports", bad))
                .containsExactlyInAnyOrder("requests[id=b].after", "requests[id=b].requiredTechnicians");
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void aRecordIsCheckedAgainstThoseStored() {
        importJson(SMALL);
        assertThat(expect(400, "PUT", territory + "/shifts/late", shift("2027-01-11"))
                        .toString())
                .contains("overlaps shift 'mon'");
        expect(200, "PUT", territory + "/requests/b", request("\"after\": [\"a\"]"));
        expect(201, "PUT", territory + "/requests/c", request("\"after\": [\"b\"]"));
        assertThat(expect(400, "PUT", territory + "/requests/a", request("\"after\": [\"c\"]"))
                        .toString())
                .contains("cycle");

        expect(201, "PUT", territory + "/service-types/fit", "{\"duration\": {\"type\": \"fixed\", \"minutes\": 5}}");
        expect(
                201,
                "PUT",
                territory + "/requests/d",
                "{\"location\": {\"lat\": 52, \"lon\": 13}, \"serviceType\": \"fit\"}");
        assertThat(faultPaths(400, "PUT", territory + "/service-types/fit", "{}"))
                .containsExactly("requests[id=d].duration");
        assertThat(faultPaths(400, "POST", territory + "/imports", "{\"timeZone\": \"Asia/Tokyo\"}"))
                .containsExactly("timeZone");
    }

    @Test
    void aRecordInUseCannotBeDeletedButItsTerritoryCan() throws IOException {
        expect(200, "POST", territory + "/imports", resource(EVERY_FIELD));
        Dataset before = stored();
        assertThat(faultPaths(409, "DELETE", territory + "/technicians/t2", ""))
                .contains("shifts[id=s2].technicianId", "requests[id=r2].technicianDurations");
        assertThat(faultPaths(409, "DELETE", territory + "/requests/r1", "")).containsExactly("requests[id=r2].after");
        assertThat(faultPaths(409, "DELETE", territory + "/service-types/repair", ""))
                .contains("requests[id=r1].serviceType");
        assertThat(faultPaths(409, "DELETE", territory + "/skills/gas", "")).contains("technicians[id=t1].skills");
        assertThat(stored()).isEqualTo(before);

        expect(204, "DELETE", territory, "");
        createTerritory();
        assertThat(stored().requests()).isEmpty();
    }

    @Test
    void trafficStaysUntilItIsDeleted() {
        byte[] file = utf8("time,factor,day\n08:00,1.5,\n09:30,1.1,friday\n");
        expect(204, "PUT", territory + "/traffic", file);
        expect(400, "PUT", territory + "/traffic", "time,factor\n08:00,fast\n");
        expect(200, "PUT", territory, "{\"timeZone\": \"Europe/Berlin\", \"travel\": {\"speedKmh\": 30}}");
        assertThat(TrafficCsv.read(
                        api.send("GET", territory + "/traffic", new byte[0]).body()))
                .isEqualTo(TrafficCsv.read(file));
        expect(204, "DELETE", territory + "/traffic", "");
        expect(404, "GET", territory + "/traffic", "");
    }

    @Test
    void rivalWritersTakeTurns() throws InterruptedException, ExecutionException {
        importJson(SMALL);
        assertThat(atOnce(n -> api.send("PUT", territory + "/requests/new", utf8(request("")))))
                .containsOnly(200, 201)
                .containsOnlyOnce(201);
        assertThat(atOnce(n -> api.send("PUT", territory + "/shifts/s" + n, utf8(shift("2027-01-13")))))
                .containsOnly(400, 201)
                .containsOnlyOnce(201);
        assertThat(atOnce(n -> api.send("POST", territory + "/imports", utf8(SMALL))))
                .containsOnly(200);
        assertThat(atOnce(n -> api.send("PUT", territory + "-2", utf8("{\"timeZone\": \"UTC\"}"))))
                .containsOnly(200, 201)
                .containsOnlyOnce(201);
    }

    private static List<Integer> atOnce(IntFunction<HttpResponse<byte[]>> call)
            throws InterruptedException, ExecutionException {
        ExecutorService clients = Executors.newCachedThreadPool();
        try {
            List<Integer> statuses = new ArrayList<>();
            for (Future<Integer> status : clients.invokeAll(IntStream.range(0, 12)
                    .<Callable<Integer>>mapToObj(n -> () -> call.apply(n).statusCode())
                    .toList())) {
                statuses.add(status.get());
            }
            return statuses;
        } finally {
            clients.shutdown();
        }
    }

    private static String shift(String date) {
        return "{\"technicianId\": \"t1\", \"start\": \"" + date + "T15:00\", \"end\": \"" + date
                + "T20:00\", \"from\": {\"lat\": 52, \"lon\": 13}}";
    }
}

package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.export.PlanFormat;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.support.ServerTests;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LearningIT extends ServerTests {
    private static final String DAYS =
            "{\"from\": \"2027-01-11\", \"to\": \"2027-01-13\", \"options\": {\"iterations\": 50}}";

    private static byte[] templates() throws IOException {
        return zip(Path.of("docs/templates"));
    }

    private String plan() throws InterruptedException {
        String run = territory + "/runs/"
                + expect(202, "POST", territory + "/runs", DAYS).get("id").asText();
        return territory + "/plans/"
                + api.await(run, state -> state.has("finishedAt")).get("planId").asText();
    }

    @Test
    void spreadsheetsAndHistoryAloneGiveAPlanThatKeepsItsDistributions() throws IOException, InterruptedException {
        assertThat(expect(200, "POST", territory + "/imports?dryRun=true", templates())
                        .get("completions")
                        .asInt())
                .isEqualTo(24);
        assertThat(get(territory + "/completions").get("items")).isEmpty();
        assertThat(get(territory + "/requests").get("items")).isEmpty();

        expect(200, "POST", territory + "/imports", templates());
        String path = plan();
        JsonNode plan = get(path);

        assertThat(plan.at("/summary/served").asInt()).isEqualTo(4);
        assertThat(plan.findValuesAsText("source")).containsOnly("technicianAndType", "request");
        assertThat(plan.findValuesAsText("fitVersion")).containsOnly("1");

        assertThat(expect(200, "POST", territory + "/imports", templates())
                        .get("replaced")
                        .asInt())
                .isEqualTo(2 + 3 + 4 + 24);
        assertThat(get(territory + "/distributions").findValuesAsText("stale")).containsExactly("false", "false");

        expect(200, "POST", territory + "/completions", """
                [{"requestId": "x", "serviceType": "repair", "minutes": 200}, {"requestId": "y", "serviceType": "repair", "minutes": 1000}]""");
        assertThat(expect(200, "POST", territory + "/distributions", "").findValuesAsText("version"))
                .containsExactly("2", "1");
        JsonNode repair = get(territory + "/distributions/repair");
        assertThat(repair.get("samples").asInt()).isEqualTo(13);
        assertThat(repair.get("setAsideCompletionIds")).hasToString("[\"y\"]");
        assertThat(repair.findValuesAsText("technicianId")).containsExactly("north-01", "south-01");
        assertThat(get(path)).isEqualTo(plan);

        for (PlanFormat format : PlanFormat.values()) {
            HttpResponse<byte[]> file = api.send(
                    "GET", path + "/export?technicianId=north-01&format=" + JsonBuilder.code(format), new byte[0]);
            assertThat(file.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith(format.mediaType().replaceAll(";.*", ""));
            assertThat(file.body()).hasSizeGreaterThan(100);
        }
    }

    @Test
    void distributionsAreFittedInTheBackgroundAndFollowTheirSettings() throws InterruptedException {
        expect(200, "POST", territory + "/completions", "job,type,duration\na,fit,0:30\nb,fit,0:45\nc,fit,2:00\n");

        api.await(
                territory + "/distributions",
                distributions -> distributions.get("items").size() == 1);
        assertThat(get(territory + "/distributions/fit").get("meanMinutes").asDouble())
                .isCloseTo(65, within(1e-9));

        expect(200, "PUT", territory, "{\"timeZone\": \"UTC\", \"fitting\": {\"maxMinutes\": 100}}");
        expect(204, "DELETE", territory + "/completions/a", "");
        assertThat(expect(200, "POST", territory + "/distributions", "")
                        .at("/items/0/meanMinutes")
                        .asDouble())
                .isEqualTo(45);

        JsonNode first = get(territory + "/completions?limit=1");
        JsonNode second = get(territory + "/completions?limit=1&cursor="
                + first.get("nextCursor").asText());
        assertThat(second.findValuesAsText("id")).containsExactly("c");
        assertThat(second.has("nextCursor")).isFalse();
    }

    @Test
    void aRefusedTableNamesItsRowsAndStoresNothing() {
        importJson(SMALL);
        String shifts =
                "technician,date,start,end,lat,lon\nt1,03/04/2027,8:00,16:00,52,13\nghost,2027-01-13,8:00,16:00,52,13\n";

        assertThat(faultPaths(400, "POST", territory + "/imports", shifts))
                .containsExactly("[row 2].date", "[row 3].technician");
        assertThat(faultPaths(400, "POST", territory + "/imports?dryrun=true", shifts))
                .containsExactly("dryrun");
        assertThat(get(territory + "/shifts").get("items")).hasSize(2);

        expect(200, "POST", territory + "/imports?dateOrder=dmy&timeZone=UTC", shifts.replace("ghost", "t1"));
        assertThat(get(territory + "/shifts/t1-2027-04-03").get("start").asText())
                .isEqualTo("2027-04-03T10:00:00+02:00");
    }

    @Test
    void calibrationSetsFinishedJobsAgainstThePublishedPlan() throws IOException, InterruptedException {
        expect(200, "POST", territory + "/imports", templates());
        expect(200, "POST", plan() + "/publish", "");
        assertThat(get(territory + "/calibration").get("visits").asInt()).isZero();
        // Only north-01 may do these two. The first starts 20 minutes after its window; the other is done a day early.
        expect(200, "POST", territory + "/completions", """
                [{"requestId": "WO-201", "technicianId": "north-01", "start": "2027-01-11T10:20", "end": "2027-01-11T14:20"},
                 {"requestId": "WO-204", "start": "2027-01-12T08:00", "minutes": 5}]""");
        assertThat(get(territory + "/completions/WO-201").get("serviceType").asText())
                .isEqualTo("repair");

        JsonNode calibration = get(territory + "/calibration");

        assertThat(Stream.of(
                                "/visits",
                                "/moved",
                                "/lateness/actualLateRate",
                                "/lateness/actualLateMinutes",
                                "/coverage/end/after")
                        .map(at -> calibration.at(at).asInt()))
                .containsExactly(1, 1, 1, 20, 1);
        assertThat(get(territory + "/calibration?from=2027-01-12").get("visits").asInt())
                .isZero();
    }
}

package dev.punctual.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.punctual.Damage;
import dev.punctual.rest.schedule.DispatchIT;
import dev.punctual.rest.support.ServerTests;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damaged request bodies must be accepted or refused with a reason, and never cause a server error. */
class FuzzIT extends ServerTests {
    private static final int ROUNDS = 60;
    private static final String AT = "\"at\": \"2027-01-11T09:00\"";
    private static final String WINDOW =
            "{\"earliestStart\": \"2027-01-11T14:00\", \"latestStart\": \"2027-01-11T15:00\"}";

    private final Damage damage = new Damage(11);

    @Test
    void noBodyOrQueryGivesA500() throws InterruptedException {
        setClock("2027-01-11T07:00");
        importJson(DispatchIT.DAY);
        await(start("\"publish\": true, \"options\": {\"iterations\": 20}"), "succeeded");
        String request = request("\"id\": \"n\", \"priority\": 2, \"after\": [\"a\"], \"windows\": [" + WINDOW + "]");
        String move = "{\"requestId\": \"b\", \"shiftId\": \"t-mon\", \"position\": 1, " + AT + "}";
        fuzz(
                "POST",
                "/slots",
                "{\"request\": " + request + ", \"windowMinutes\": 60, \"stepMinutes\": 30, \"count\": 2, " + AT + "}");
        fuzz("POST", "/what-if", move);
        fuzz("POST", "/moves", move);
        fuzz(
                "POST",
                "/bookings",
                "{\"request\": " + request + ", \"window\": " + WINDOW + ", \"minOnTimeProbability\": 0.5, " + AT
                        + "}");
        fuzz("POST", "/events", """
                [{"type": "started", "time": "2027-01-11T08:10", "requestId": "a", "technicianId": "s"},
                 {"type": "finished", "time": "2027-01-11T08:50", "requestId": "a", "technicianId": "s"},
                 {"type": "technicianOut", "time": "2027-01-11T10:00", "until": "2027-01-11T12:00", "technicianId": "t"}]""");
        fuzz("PUT", "/requests/n", request);
        fuzz("PUT", "/requests/n/promise", "{\"window\": " + WINDOW + ", \"maxLateProbability\": 0.2}");
        fuzz("PUT", "/requests/n/hold", "{\"shiftId\": \"s-mon\"}");
        fuzz(
                "POST",
                "/slots",
                "{\"requestId\": \"n\", \"displace\": true, \"from\": \"2027-01-11\", \"to\": \"2027-01-12\"}");
        fuzz("POST", "/events", """
                [{"type": "paused", "time": "2027-01-11T12:10", "requestId": "b", "technicianId": "s"},
                 {"type": "notCompleted", "time": "2027-01-11T12:50", "requestId": "b", "technicianId": "s", "reason": "other", "until": "2027-01-12T08:00"}]""");
        fuzz("PATCH", "/shifts/s-mon", "{\"end\": \"2027-01-11T16:30\", \"maxVisits\": 9}");
        fuzz("PATCH", "/requests/c", "{\"status\": \"done\"}");
        fuzz(
                "PUT",
                "/shifts/x",
                "{\"technicianId\": \"s\", \"start\": \"2027-01-11T17:00\", \"end\": \"2027-01-11T20:00\", \"from\": {\"lat\": 52, \"lon\": 13}, \"maxVisits\": 3}");
        fuzz("POST", "/completions", "id,serviceType,start,minutes\nx,repair,2027-01-11 08:00,45\n");
        fuzz(
                "POST",
                "/matrices",
                "{\"places\": [{\"id\": \"a\", \"lat\": 52, \"lon\": 13}, {\"id\": \"b\", \"lat\": 53, \"lon\": 13}], \"days\": [\"monday\"], \"stepMinutes\": 480}");
        fuzz(
                "PUT",
                "",
                "{\"timeZone\": \"Europe/Berlin\", \"riskThreshold\": 0.3, \"fitting\": {\"maxPhases\": 8}, \"options\": {\"moveCost\": 5, \"seed\": 3}}");
        for (String query : List.of(
                "live?at=2027-01-11T09:00&from=2027-01-11",
                "schedule?from=2027-01-11&to=2027-01-12",
                "outages?to=2027-01-12",
                "changes?cursor=MTI&limit=5",
                "events?type=started&from=2027-01-11&limit=5",
                "requests?status=open&to=2027-01-12&cursor=YQ")) {
            for (int round = 0; round < ROUNDS; round++) {
                String[] parts = query.split("\\?", 2);
                String damaged = URLEncoder.encode(new String(damage.of(parts[1]), UTF_8), UTF_8)
                        .replace("%3D", "=")
                        .replace("%26", "&");
                check("GET", "/" + parts[0] + "?" + damaged, new byte[0]);
            }
        }
    }

    private void fuzz(String method, String path, String body) {
        long refused = Stream.generate(() -> check(method, path, damage.of(body)))
                .limit(ROUNDS)
                .filter(status -> status == 400)
                .count();
        assertThat(refused).as("refusals of %s", path).isPositive();
        assertThat(check(method, path, utf8(body)))
                .as("the whole body of %s", path)
                .isIn(200, 201, 409);
    }

    private int check(String method, String path, byte[] body) {
        HttpResponse<byte[]> answer = api.send(method, territory + path, body);
        String text = new String(answer.body(), UTF_8);
        assertThat(answer.statusCode())
                .as("%s %s %s: %s", method, path, new String(body, UTF_8), text)
                .isLessThan(500);
        assertThat(text).doesNotContain("Exception", "\tat ");
        return answer.statusCode();
    }
}

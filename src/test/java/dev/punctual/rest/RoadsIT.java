package dev.punctual.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.rest.support.ServerTests;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.road.Town;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoadsIT extends ServerTests {
    private static final String ROADS =
            "{\"timeZone\": \"Europe/Berlin\", \"travel\": {\"roads\": {\"map\": \"%s\", \"speeds\": \"speeds.csv\"}}}";

    private static String places(int count) {
        List<Coordinates> points = Town.points(count + 20, 1);
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"id\": \"p" + i + "\", \"lat\": "
                        + points.get(i).lat() + ", \"lon\": " + points.get(i).lon() + "}")
                .collect(Collectors.joining(",", "{\"days\": [\"monday\"], \"stepMinutes\": 480, \"places\": [", "]}"));
    }

    @Test
    void plansOnAMapAndGivesItsMatrices() throws IOException, InterruptedException {
        Path maps = Path.of(System.getProperty("test.maps"));
        Town.write(maps, 1);
        Files.copy(Path.of("docs/examples/speeds.csv"), maps.resolve("speeds.csv"));
        assertThat(get("maps").get("maps").get(0).asText()).isEqualTo(Town.MAP);
        assertThat(faultPaths(400, "PUT", territory, ROADS.formatted("nowhere.osm.pbf")))
                .containsExactly("travel.roads.map");
        assertThat(faultPaths(400, "PUT", territory, "{\"timeZone\": \"UTC\", \"travel\": {\"osrm\": {}}}"))
                .containsExactly("travel.osrm");
        assertThat(expect(200, "PUT", territory, ROADS.formatted(Town.MAP))
                        .at("/travel/roads/maxSnapMetres")
                        .asInt())
                .isEqualTo(500);

        String job = territory + "/matrices/"
                + expect(202, "POST", territory + "/matrices", places(120))
                        .get("id")
                        .asText();
        api.await(job, state -> state.get("status").asText().matches("succeeded|failed"));
        assertThat(get(job).get("status").asText()).as("%s", get(job)).isEqualTo("succeeded");
        JsonNode first = get(job + "/lines?limit=100");
        assertThat(get(job + "/lines?cursor=" + first.get("nextCursor").asText())
                        .findValuesAsText("from"))
                .hasSize(20)
                .startsWith("p100");
        JsonNode line = expect(200, "POST", territory + "/matrices", places(3)).at("/lines/1");
        assertThat(line.at("/minutes/2")).isEqualTo(first.at("/items/1/minutes/2"));
        assertThat(line.at("/minutes/2/1").asDouble())
                .as("at 08:00")
                .isGreaterThan(1.3 * line.at("/freeFlowMinutes/2").asDouble());
        expect(204, "DELETE", job, "");
        expect(404, "GET", job, "");

        importJson(SMALL);
        String path = planOf(start("\"options\": {\"iterations\": 20}"));
        JsonNode plan = get(path);
        assertThat(plan.at("/unassigned/0/detail").asText()).contains("from any road");
        assertThat(plan.at("/routes/0/visits/0/travelKm").asDouble()).isBetween(1.75, 3.5);
        assertThat(Json.parse(api.send("GET", path + "/export?format=geojson&geometry=true", new byte[0])
                                .body())
                        .at("/features/0/geometry/coordinates"))
                .hasSizeGreaterThan(20);

        expect(200, "POST", path + "/publish", "");
        String enquiry = "{\"at\": \"2027-01-11T07:00\", \"request\": " + request("\"id\": \"new\"");
        JsonNode window =
                expect(200, "POST", territory + "/slots", enquiry + "}").at("/offers/0/window");
        assertThat(expect(200, "POST", territory + "/bookings", enquiry + ", \"window\": " + window + "}")
                        .findValuesAsText("requestId"))
                .contains("new");
    }
}

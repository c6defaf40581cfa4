package dev.punctual.rest.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.support.WeekTests;
import dev.punctual.travel.address.AddressMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as firms have them, sent to a territory that already has a schedule. */
class ImportsIT extends WeekTests {
    private JsonNode send(int status, String query, String table) {
        return expect(status, "POST", territory + "/imports" + query, table);
    }

    @Test
    void aPartialUpdateKeepsThePromiseAndOutlastsAResentList() {
        String whole = job("x", 60, "'priority': 7");
        list("", whole);
        call(200, "PUT", "requests/x/promise", "{'window': " + window(12, "09:00", "11:00") + "}");

        send(200, "", "Job No,Minutes\nx,90");
        list("", whole);

        JsonNode request = read("requests/x");
        assertThat(request.get("status").asText()).isEqualTo("open");
        assertThat(request.at("/duration/minutes").asInt()).isEqualTo(90);
        assertThat(request.get("priority").asInt()).isEqualTo(7);
        assertThat(request.has("promise")).isTrue();
        assertThat(send(200, "", "Job No,Minutes\nx,90").get("changed").asInt()).isZero();
    }

    @Test
    void aDryRunShowsColumnsSamplesAndChangesWithClosuresFirst() {
        list("", job("801", 60), job("802", 60), job("gone", 60));

        JsonNode answer = send(200, "?dryRun=true&complete=true", """
Order;System status;Work;Unit for work;Latitude;Longitude;Deadline SLA
800;REL;1;H;52,5;13,41;15.01.2027
801;REL;2;H;52,5;13,41;15.01.2027
802;TECO CNF;1;H;52,5;13,41;15.01.2027
""");

        assertThat(answer.get("profile").asText()).isEqualTo("sap-pm");
        assertThat(answer.get("changes")
                        .valueStream()
                        .map(change -> change.get("requestId").asText() + " "
                                + change.get("change").asText()))
                .containsExactly("gone closed", "802 closed", "801 changed", "800 created");
        assertThat(answer.at("/changes/2/fields").toString()).isEqualTo("[\"duration\"]");
        assertThat(answer.at("/tables/0/columns/1/meaning").asText()).isEqualTo("status");
        assertThat(answer.at("/tables/0/columns/6/looksLike").asText()).isEqualTo("date");
        assertThat(answer.at("/tables/0/samples/1/duration/minutes").asInt()).isEqualTo(120);
        assertThat(answer.at("/warnings/0").asText()).contains("ATTENTION", "Deadline SLA");
        assertThat(status("802")).isEqualTo("open");
    }

    @Test
    void aTerritoryRemembersItsMappings() {
        String titles = "Ref,Effort,Where,lat,lon,Class\n";
        send(
                200,
                "?remember=true&columns=Ref=id,Effort=hours,Where=status,Class=priority&statuses=Z9=done&priorities=Gold=50",
                titles + "1,1,new,52.5,13.4,Gold");

        send(200, "", titles + "1,1,Z9,52.5,13.4,Gold\n2,2,new,52.5,13.4,Gold");

        assertThat(status("1")).isEqualTo("done");
        assertThat(read("requests/2").get("priority").asInt()).isEqualTo(50);
        assertThat(read("import-settings").at("/statuses/Z9").asText()).isEqualTo("done");
        assertThat(faultPaths(400, "PUT", territory + "/import-settings", "{\"profile\": \"sapp\"}"))
                .containsExactly("profile");
        assertThat(call(200, "PUT", "import-settings", "{}")).isEmpty();
    }

    @Test
    void aFinishedBookingDoesNotCloseAWorkOrderThatHasAnotherToCome() {
        list("", job("W1", 60), job("W2", 60));

        send(200, "", """
Resource,Work Order,Booking Status,Start Time,Actual Arrival Time,End Time
a,W1,Completed,2027-01-08 08:00,2027-01-08 08:20,2027-01-08 09:00
a,W2,Completed,2027-01-08 10:00,2027-01-08 10:20,2027-01-08 11:00
a,W2,Scheduled,2027-01-12 10:00,,2027-01-12 11:00
""");

        assertThat(List.of(status("W1"), status("W2"))).containsExactly("done", "open");
    }

    @Test
    void aRotaAndItsJobsGoFromUploadToAPublishedPlan(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("jobs.csv"), "Job No,Date,Slot,Hrs,Phone,Lat,Lon\n1,2027-03-15,PM,1,0170,52.5,13.4\n");
        Files.writeString(folder.resolve("rota.csv"), "Engineer,Mon,Tue\nzoe,8-17,8-12\n");
        Files.writeString(folder.resolve("holidays.csv"), "Date,Name\n2027-03-16,Fair\n");
        expect(200, "POST", territory + "/imports", zip(folder));

        await(
                territory + "/runs/"
                        + post(
                                        202,
                                        "runs",
                                        "'from': '2027-03-15', 'to': '2027-03-16', 'publish': true,"
                                                + " 'options': {'iterations': 50}")
                                .get("id")
                                .asText(),
                "succeeded");

        JsonNode visit = read("plans/current").at("/routes/0/visits/0");
        assertThat(visit.at("/start/p50").asText()).startsWith("2027-03-15T12:00");
        assertThat(visit.at("/attributes/phone").asText()).isEqualTo("0170");
        assertThat(read("shifts?from=2027-03-15&to=2027-03-16").get("items")).hasSize(1);
        assertThat(expect(200, "POST", territory + "/imports", zip(folder))
                        .get("changed")
                        .asInt())
                .isZero();

        // A dated shift without a place takes over its day, and starts at the territory's start place.
        send(200, "", "Shift,Engineer,Date,Start,End\nlate,zoe,2027-03-15,10,18");
        assertThat(read("shifts?from=2027-03-15&to=2027-03-15").findValuesAsText("id"))
                .containsExactly("late");
    }

    @Test
    void addressesAreLookedUpInTheTerritorysMap() throws IOException {
        Path map = new AddressMap()
                .house(0, 0, "Mühlweg", "4", "9001", "Au")
                .house(0, 100, "Kirchstrasse", "1", "9001", "Au")
                .house(9000, 0, "Kirchstrasse", "1", "9002", "Berg")
                .write(Path.of(System.getProperty("test.maps"), "addresses.osm.pbf"));
        try {
            String table = "id,address,minutes\nmill,muehlweg 4 Au,30\nchurch,Kirchstr. 1,30";
            assertThat(send(400, "", table).toString()).contains("addressMap");
            call(200, "PUT", "import-settings", "{'addressMap': 'addresses.osm.pbf'}");

            JsonNode answer = send(200, "", table);

            assertThat(answer.get("unplaced").toString()).isEqualTo("[\"church\"]");
            assertThat(answer.at("/addresses/0/candidates")).hasSize(2);
            assertThat(answer.at("/addresses/1/place/precision").asText()).isEqualTo("house");
            assertThat(read("requests/mill").at("/location/lat").asDouble()).isBetween(46.999, 47.001);
            assertThat(call(200, "POST", "addresses", "{'addresses': ['Kirchstrasse 1, Berg']}")
                            .at("/items/0/outcome")
                            .asText())
                    .isEqualTo("found");
            String half = "{'duration': {'type': 'fixed', 'minutes': 30}, 'address': 'Kirchstrasse 1";
            call(400, "PUT", "requests/church", half + "'}");
            assertThat(call(201, "PUT", "requests/church", half + ", 9002'}")
                            .at("/location/lat")
                            .asDouble())
                    .isGreaterThan(47.05);
        } finally {
            Files.delete(map);
        }
    }

    @Test
    void aCorrectedWeeksRotaTakesADayBackAndNamesTheVisitsThatItLoses() throws InterruptedException {
        String week = "Engineer,Week commencing,Mon,Tue,lat,lon\nzoe,2027-03-15,%s,52.5,13.41";
        send(200, "", "Engineer,Mon,Tue,lat,lon\nzoe,8-17,8-17,52.5,13.41");
        send(200, "", week.formatted("8-12,OFF"));
        send(200, "", "id,lat,lon,minutes,date\nx,52.5,13.41,30,2027-03-15");
        JsonNode run = post(
                202,
                "runs",
                "'from': '2027-03-15', 'to': '2027-03-16', 'publish': true," + " 'options': {'iterations': 50}");
        planOf(territory + "/runs/" + run.get("id").asText());
        assertThat(read("shifts?from=2027-03-15&to=2027-03-16").findValuesAsText("id"))
                .containsExactly("zoe-2027-03-15");

        JsonNode answer = send(200, "", week.formatted("OFF,8-12"));

        assertThat(answer.get("warnings").toString()).contains("lost their shifts", "'x'");
        assertThat(read("shifts?from=2027-03-15&to=2027-03-16").findValuesAsText("id"))
                .containsExactly("zoe-2027-03-16");
        assertThat(send(200, "", week.formatted("OFF,8-12")).get("changed").asInt())
                .isZero();
        assertThat(send(200, "?dryRun=true", "Engineer,firstDate,Mon,lat,lon\nzoe,2027-04-05,7-15,52.5,13.41")
                        .get("warnings")
                        .toString())
                .contains("no rostered shifts before their firstDate");
    }

    @Test
    void aSingleRequestGetsTheStoredSpellingOfItsSkills() {
        send(200, "", "Engineer,Skills\nzoe,Gas");

        for (String skills : List.of("['gas']", "{'GAS': 2}")) {
            call(201, "PUT", "requests/x", job("x", 30, "'skills': " + skills));
            assertThat(read("requests/x").get("skills").fieldNames())
                    .toIterable()
                    .containsExactly("Gas");
            call(204, "DELETE", "requests/x", "");
        }
    }
}

package dev.punctual.format.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.Json;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.planning.Planner;
import dev.punctual.travel.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** The files that a plan is exported as. */
class PlanFormatTest {
    private static final String NASTY = "=1+2;@x, \\ " + "ü".repeat(60);
    private static final Instant START = Instant.parse("2027-01-11T07:00:00Z");
    private static final Plan PLAN = new Planner()
            .solve(Problem.of(
                            ZoneId.of("Europe/Berlin"),
                            List.of(Technician.of("../t1")),
                            List.of(Shift.builder(
                                            "+s", "../t1", START, START.plusSeconds(30_000), Location.at(-33.5, 18.25))
                                    .build()),
                            List.of(
                                    Request.builder("-r1", Location.at(-33.5, 18.25))
                                            .name(NASTY)
                                            .duration(new Fixed(45))
                                            .build(),
                                    Request.builder("@r2", Location.at(-33.5, 18.5))
                                            .skills(Map.of("gas", 1))
                                            .duration(new Fixed(5))
                                            .build()))
                    .withOptions(Options.builder().iterations(1L).build()));

    private static byte[] write(PlanFormat format) {
        return format.write(PLAN, "north", START);
    }

    @Test
    void csvAccountsForEveryRequestAndHoldsNoFormula() {
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(new String(write(PlanFormat.CSV), UTF_8).substring(1)).stream()
                        .toList();

        assertThat(rows.get(0).getFieldsAsMap())
                .containsEntry("requestId", "'-r1")
                .containsEntry("shiftId", "'+s")
                .containsEntry("name", "'" + NASTY.replace(";", ";'"))
                .containsEntry("lat", "-33.5")
                .containsEntry("endP50", "2027-01-11 08:45:00");
        assertThat(rows.get(1).getFieldsAsMap())
                .containsEntry("requestId", "'@r2")
                .containsEntry("reason", "skill");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndTimesAsTimes() throws IOException {
        try (var workbook =
                new org.dhatim.fastexcel.reader.ReadableWorkbook(new ByteArrayInputStream(write(PlanFormat.XLSX)))) {
            var visit = workbook.getFirstSheet().read().get(1);

            assertThat(visit.getCell(6).asString()).isEqualTo(NASTY);
            assertThat(visit.getCell(6).getFormula()).isNull();
            assertThat(visit.getCell(16).asDate()).isEqualTo("2027-01-11T08:45");
        }
    }

    @Test
    void geoJsonPutsLongitudeFirst() {
        JsonNode features = Json.parse(write(PlanFormat.GEOJSON)).get("features");

        assertThat(features.at("/0/geometry/coordinates")).hasSize(3);
        assertThat(features.at("/1/geometry/coordinates")).hasToString("[18.25,-33.5]");
    }

    @Test
    void aCalendarIsEscapedAndFoldedAndItsFileStaysInItsFolder() throws IOException {
        String calendar = new String(write(PlanFormat.ICS), UTF_8);

        assertThat(calendar.split("\r\n")).allMatch(line -> line.getBytes(UTF_8).length <= 75 && !line.contains("\n"));
        assertThat(calendar.replace("\r\n ", "").lines())
                .contains(
                        "SUMMARY:=1+2\\;@x\\, \\\\ " + "ü".repeat(60),
                        "DTSTART:20270111T070000Z",
                        "DTEND:20270111T074500Z");
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(write(PlanFormat.ZIP)))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("___t1.ics");
            assertThat(zip.readAllBytes()).isEqualTo(write(PlanFormat.ICS));
        }
    }
}

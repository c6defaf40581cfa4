package dev.punctual.format.export;

import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.daily;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.shift;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.Json;
import dev.punctual.model.Assignment;
import dev.punctual.model.Break;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.planning.Planner;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

/** Addresses and attributes in the exported files, and the agenda. */
class VisitDetailsTest {
    private static final int USUAL_COLUMNS = 25;
    private static final Location HERE = new Location("p0", new Coordinates(52.5, 13.4));
    private static final String NOTE = "Ring twice\r\nEND:VEVENT\n=1+1";
    private static final Plan PLAN = plan(
            job("r1")
                    .name("Mrs Brown")
                    .serviceType("repair")
                    .windows(List.of(daily("09:00", "09:30")))
                    .address("12 High Street, Leeds")
                    .attributes(Map.of("=door", "07700", "phone", "+44 7700 900123", "name", NOTE)),
            job("r2").windows(List.of(new Window.Dated(at("13:00"), at(1, "12:00")))));

    private static Request.Builder job(String id) {
        return Request.builder(id, HERE).duration(new Fixed(45));
    }

    private static Plan plan(Request.Builder... jobs) {
        Shift.Builder shift = Shift.builder("s", "ann", at("08:00"), at("16:00"), HERE)
                .breaks(List.of(new Break(daily("11:30", "11:30"), 30)));
        List<String> ids = Stream.of(jobs).map(job -> job.build().id()).toList();
        return new Planner().evaluate(problem(List.of(shift), jobs), List.of(new Assignment("s", ids)));
    }

    private static byte[] write(PlanFormat format, Plan plan) {
        return format.write(plan, "north", at("07:00"));
    }

    private static List<List<String>> rows(PlanFormat format, Plan plan) {
        return CsvReader.builder().ofCsvRecord(new String(write(format, plan), UTF_8).substring(1)).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private static List<String> added(List<String> row) {
        return row.subList(USUAL_COLUMNS, row.size());
    }

    @Test
    void csvHasThemInItsLastColumnsAsText() {
        List<List<String>> rows = rows(PlanFormat.CSV, PLAN);

        assertThat(added(rows.get(0))).containsExactly("address", "'=door", "attributes.name", "phone");
        assertThat(added(rows.get(1)))
                .containsExactly(
                        "12 High Street, Leeds", "'07700", "Ring twice\r\nEND:VEVENT\n'=1+1", "'+44 7700 900123");
        assertThat(added(rows.get(2))).containsExactly("", "", "", "");
    }

    @Test
    void aPlanWithoutThemGetsNoNewColumnsOrFields() {
        Plan bare = plan(job("r1"));

        assertThat(rows(PlanFormat.CSV, bare)).allMatch(row -> row.size() == USUAL_COLUMNS);
        assertThat(Stream.of(PlanFormat.JSON, PlanFormat.GEOJSON).map(format -> new String(write(format, bare), UTF_8)))
                .noneMatch(text -> text.contains("address") || text.contains("attributes"));
    }

    @Test
    void theRarestOfVeryManyAttributesShareAColumn() {
        Request.Builder[] jobs = IntStream.range(0, 4)
                .mapToObj(job -> job("r" + job)
                        .attributes(IntStream.range(0, 26)
                                .boxed()
                                .collect(Collectors.toMap(n -> n == 0 ? "phone" : "a" + job + (10 + n), n -> "x"))))
                .toArray(Request.Builder[]::new);

        List<List<String>> rows = rows(PlanFormat.CSV, plan(jobs));

        assertThat(added(rows.get(0))).hasSize(101).endsWith("a334", "phone", "otherAttributes");
        assertThat(rows.get(4)).endsWith("x", "x", "a335: x");
    }

    @Test
    void aWorkbookKeepsThemExactlyInTextCells() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(write(PlanFormat.XLSX, PLAN)))) {
            List<Row> rows = workbook.getFirstSheet().read();

            assertThat(List.of(
                            rows.get(0).getCell(26),
                            rows.get(1).getCell(25),
                            rows.get(1).getCell(26),
                            rows.get(1).getCell(28)))
                    .allMatch(cell -> cell.getType() == CellType.STRING && cell.getFormula() == null)
                    .map(cell -> cell.asString())
                    .containsExactly("=door", "12 High Street, Leeds", "07700", "+44 7700 900123");
        }
    }

    @Test
    void geoJsonHasThemAsProperties() {
        JsonNode visit = Json.parse(write(PlanFormat.GEOJSON, PLAN)).at("/features/1/properties");

        assertThat(visit.get("address").textValue()).isEqualTo("12 High Street, Leeds");
        assertThat(visit.at("/attributes/=door").textValue()).isEqualTo("07700");
    }

    @Test
    void aCalendarHasThemWithoutGainingLines() {
        List<String> lines = new String(write(PlanFormat.ICS, PLAN), UTF_8)
                .replace("\r\n ", "")
                .lines()
                .toList();

        assertThat(lines)
                .contains(
                        "LOCATION:12 High Street\\, Leeds", "GEO:52.500000;13.400000", "LOCATION:52.500000\\,13.400000")
                .anyMatch(line -> line.startsWith("DESCRIPTION:")
                        && line.endsWith(
                                "\\n=door: 07700\\nname: Ring twice\\nEND:VEVENT\\n=1+1\\nphone: +44 7700 900123"));
        assertThat(lines).filteredOn("END:VEVENT"::equals).hasSize(3);
    }

    @Test
    void theAgendaListsVisitsAndBreaksInOrder() {
        assertThat(rows(PlanFormat.AGENDA, PLAN))
                .map(row -> String.join("|", row))
                .containsExactly(
                        "date|technician|start|end|window|requestId|name|type|address|'=door|attributes.name|phone",
                        "2027-01-11|ann|09:00|09:00|||Set out|||||",
                        "2027-01-11|ann|09:00|09:45|09:00 to 09:30|r1|Mrs Brown|repair|12 High Street, Leeds|'07700"
                                + "|Ring twice\r\nEND:VEVENT\n'=1+1|'+44 7700 900123",
                        "2027-01-11|ann|11:30|12:00|||Break|||||",
                        "2027-01-11|ann|13:00|13:45|13:00 to 2027-01-12 12:00|r2|||52.500000,13.400000|||");
        assertThat(PlanFormat.AGENDA.extension()).isEqualTo("csv");
    }

    @Test
    void theAgendaGoesByDayAndThenByTechnician() {
        Plan plan = new Planner()
                .evaluate(
                        problem(
                                List.of(shift("a", 1), shift("b", 0), shift("a", 0)),
                                request("x", 1, 10),
                                request("y", 1, 10),
                                request("z", 2, 10)),
                        List.of(
                                new Assignment("a1", List.of("x")),
                                new Assignment("b0", List.of("y")),
                                new Assignment("a0", List.of("z"))));

        assertThat(rows(PlanFormat.AGENDA, plan).stream().skip(1).map(row -> String.join("|", row)))
                .containsExactly(
                        "2027-01-11|a|08:20|08:30||z|||p2",
                        "2027-01-11|b|08:10|08:20||y|||p1",
                        "2027-01-12|a|08:10|08:20||x|||p1");
    }
}

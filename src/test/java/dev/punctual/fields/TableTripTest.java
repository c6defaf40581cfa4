package dev.punctual.fields;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.json.record.CompletionJson;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.ServiceTypeJson;
import dev.punctual.format.json.record.ShiftJson;
import dev.punctual.format.json.record.TechnicianJson;
import dev.punctual.travel.Travel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every field of a record can be given in a table. A field is written in the column of its name, unless it is listed
 * here.
 */
class TableTripTest {
    private static final Dataset DATA = FullRecords.DATA;
    private static final ZoneId ZONE = DATA.timeZone();

    /** The fields that tables cannot say in full. {@code TablesTest} covers the part that they can. */
    private static final Set<String> ONLY_IN_JSON = Set.of("duration", "technicianDurations");

    @TempDir
    Path folder;

    @Test
    void requests() throws IOException {
        check("requests", DATA.requests(), request -> RequestJson.write(request, ZONE), Dataset::requests);
    }

    @Test
    void shifts() throws IOException {
        check("shifts", DATA.shifts(), shift -> ShiftJson.write(shift, ZONE), Dataset::shifts);
    }

    @Test
    void technicians() throws IOException {
        check("technicians", DATA.technicians(), TechnicianJson::write, Dataset::technicians);
    }

    @Test
    void serviceTypes() throws IOException {
        check("serviceTypes", DATA.serviceTypes(), ServiceTypeJson::write, Dataset::serviceTypes);
    }

    @Test
    void completions() throws IOException {
        check("completions", DATA.completions(), job -> CompletionJson.write(job, ZONE), Dataset::completions);
    }

    private <R extends Record> void check(
            String table, List<R> records, Function<R, JsonNode> toJson, Function<Dataset, List<R>> collection)
            throws IOException {
        for (R record : records) {
            Map<String, String> cells = new LinkedHashMap<>();
            toJson.apply(record).forEachEntry((field, value) -> addCells(field, value, cells));
            String csv = String.join(",", cells.keySet()) + "\n\"" + String.join("\",\"", cells.values()) + "\"\n";
            Files.writeString(folder.resolve(table + ".csv"), csv);

            Dataset read = ProblemFiles.read(folder, FileOptions.in(ZONE)).accept(() -> Travel.DEFAULT, data -> {});

            assertThat(Records.differences(record, collection.apply(read).get(0)))
                    .as(csv)
                    .isSubsetOf(ONLY_IN_JSON);
        }
    }

    private static void addCells(String field, JsonNode value, Map<String, String> cells) {
        switch (field) {
            case "location", "from" ->
                value.forEachEntry((part, cell) -> cells.put(part.equals("id") ? "locationId" : part, cell.asText()));
            case "attributes" -> value.forEachEntry((name, text) -> cells.put("attributes." + name, text.asText()));
            case "to" -> cells.put("toLocationId", value.get("id").asText());
            case "pin" -> addParts("pin", value, cells);
            case "breaks" -> addParts("break", value.get(0), cells);
            case "absences" -> addParts("absence", value.get(0), cells);
            case "windows" ->
                cells.put(
                        field,
                        value.valueStream()
                                .map(window -> window.get("earliestStart")
                                                .asText()
                                                .replaceFirst("T(..:..).*", " $1") + "-"
                                        + window.get("latestStart").asText().replaceFirst(".*T(..:..).*", "$1"))
                                .collect(Collectors.joining("; ")));
            default -> {
                if (!ONLY_IN_JSON.contains(field)) {
                    cells.put(field, cell(value));
                }
            }
        }
    }

    private static void addParts(String prefix, JsonNode value, Map<String, String> cells) {
        value.forEachEntry((part, cell) -> cells.put(prefix + " " + part, cell.asText()));
    }

    private static String cell(JsonNode value) {
        Stream<String> items = value.isObject()
                ? value.propertyStream()
                        .map(item -> item.getKey() + ":" + item.getValue().asText())
                : value.valueStream().map(JsonNode::asText);
        return value.isValueNode() ? value.asText() : items.collect(Collectors.joining("; "));
    }
}

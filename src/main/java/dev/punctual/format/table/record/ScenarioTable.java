package dev.punctual.format.table.record;

import dev.punctual.distribution.Distribution;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.table.travel.MatrixTable;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Scenario;
import dev.punctual.travel.Location;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects scenarios, which are past days, from a table. A row is one reading of the traffic, a drive or a job. */
public final class ScenarioTable {
    public static final TableLayout LAYOUT = new TableLayout()
            .column("scenario", "scenarioid")
            .column("time", "departure")
            .column("factor", "")
            .column("from", "fromid")
            .column("fromLat", "")
            .column("fromLon", "")
            .column("to", "toid")
            .column("toLat", "")
            .column("toLon", "")
            .column("requestId", "")
            .column("minutes", "")
            .column("durationFactor", "")
            .need("scenario")
            .need("factor", "minutes", "durationFactor");

    private static final int MOST_READINGS = 2_000_000;

    private final Map<String, Day> days = new LinkedHashMap<>();
    private int readings;

    public static void read(Row row, UploadContents contents) {
        contents.scenarios.read(row);
    }

    private void read(Row row) {
        if (++readings > MOST_READINGS) {
            throw new InvalidInputException("", "is beyond the limit of " + MOST_READINGS + " readings in one upload");
        }
        String id = row.required("scenario", TextDecoding::oneLine);
        Day day = days.computeIfAbsent(id, unused -> new Day());
        Location from = CellValues.location(row, "fromLat", "fromLon", "from");
        Location to = CellValues.location(row, "toLat", "toLon", "to");
        String requestId = row.text("requestId");
        if (row.has("durationFactor")) {
            double factor = row.required("durationFactor", cell -> within(row, cell, 0.1, 10));
            if (day.durationFactor != null && day.durationFactor != factor) {
                row.fail("durationFactor", "differs from that in an earlier row of this scenario");
            }
            day.durationFactor = factor;
        }
        if (row.has("factor")) {
            put(row, "time", day.traffic, time(row), row.required("factor", cell -> within(row, cell, 0.1, 20)));
        }
        if (requestId != null && from == null && to == null) {
            put(
                    row,
                    "requestId",
                    day.durations,
                    requestId,
                    row.required("minutes", cell -> within(row, cell, 0, Distribution.MAX_MINUTES)));
        } else if (requestId == null && from != null && to != null && !from.equals(to)) {
            LocalTime time = time(row);
            double minutes = row.required("minutes", cell -> within(row, cell, 0.01, 10_000));
            put(row, "time", day.legs.computeIfAbsent(List.of(from, to), unused -> new HashMap<>()), time, minutes);
        } else if (requestId != null
                || from != null
                || to != null
                || row.has("minutes")
                || !(row.has("factor") || row.has("durationFactor"))) {
            row.check();
            row.fail("minutes", "a row needs a factor, or minutes with either a requestId or two different places");
        }
    }

    private static LocalTime time(Row row) {
        return row.required("time", cell -> MatrixTable.departure(row.notation().moment(cell)));
    }

    private static double within(Row row, String cell, double least, double most) {
        double number = row.notation().number(cell);
        new Checks().between("", number, least, most).throwIfAny();
        return number;
    }

    private static <K> void put(Row row, String column, Map<K, Double> values, K key, double value) {
        Double earlier = values.putIfAbsent(key, value);
        if (earlier != null && earlier != value) {
            row.fail(column, FaultCollector.quote(key.toString()) + " already has another reading in this scenario");
        }
    }

    public List<Scenario> list() {
        return days.entrySet().stream()
                .map(day ->
                        FaultCollector.under("scenarios", () -> day.getValue().toScenario(day.getKey())))
                .toList();
    }

    private static final class Day {
        final Map<LocalTime, Double> traffic = new HashMap<>();
        final Map<List<Location>, Map<LocalTime, Double>> legs = new LinkedHashMap<>();
        final Map<String, Double> durations = new HashMap<>();

        @Nullable
        Double durationFactor;

        Scenario toScenario(String id) {
            List<Scenario.Leg> drives = legs.entrySet().stream()
                    .map(leg ->
                            new Scenario.Leg(leg.getKey().get(0), leg.getKey().get(1), leg.getValue()))
                    .toList();
            return new Scenario(id, traffic, drives, durations, Objects.requireNonNullElse(durationFactor, 1.0));
        }
    }
}

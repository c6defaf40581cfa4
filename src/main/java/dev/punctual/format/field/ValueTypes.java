package dev.punctual.format.field;

import dev.punctual.distribution.Distribution;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.SkillJson;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.Row;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;

/** The kinds of value that the fields of records have. */
final class ValueTypes {
    /** An id or a name: a short text on one line. */
    static final ValueType<String> TEXT =
            ValueType.scalar(ValueType.named("Id"), JsonValues::text).inCell(Row::text);

    static final ValueType<Set<String>> IDS = TEXT.set().inCell((row, column) -> Set.copyOf(row.list(column)));

    /** A text that may be long and have several lines. */
    static final ValueType<String> FREE_TEXT = ValueType.scalar(ValueType.ofType("string"), JsonValues::text);

    static final ValueType<Boolean> FLAG = ValueType.scalar(ValueType.ofType("boolean"), JsonValues::bool)
            .inCell((row, column) -> row.optional(column, CellValues::flag));

    static final ValueType<Integer> INTEGER = ValueType.scalar(ValueType.ofType("integer"), JsonValues::integer)
            .inCell((row, column) -> row.optional(column, row.notation()::integer));

    static final ValueType<Double> NUMBER =
            ValueType.scalar(ValueType.ofType("number"), JsonValues::number).inCell(Row::number);

    static final ValueType<Double> PROBABILITY = ValueType.scalar(
                    ValueType.ofType("number").put("minimum", 0).put("maximum", 1), JsonValues::number)
            .inCell(Row::number);

    /** A length of time, which a cell may also give as {@code 1:30} or {@code 1h 30m}. */
    static final ValueType<Double> MINUTES = NUMBER.inCell(CellValues::minutes);

    /** Amounts by kind of load. */
    static final ValueType<Map<String, Double>> LOADS = NUMBER.byName().inCell(CellValues::loads);

    static final ValueType<LocalDate> DATE = ValueType.scalar(
                    ValueType.ofType("string").put("format", "date"), JsonValues::date)
            .inCell((row, column) -> row.optional(column, row.notation()::date));

    static final ValueType<Instant> DATE_TIME = ValueType.object(
            "DateTime", (node, zone) -> JsonValues.instant(zone).apply(node), IsoTimes::format);

    static final ValueType<Map<String, Integer>> SKILLS = ValueType.object(
                    "SkillLevels",
                    (node, zone) -> SkillJson.levels(node),
                    INTEGER.byName().jsonWriter())
            .inCell((row, column) -> CellValues.skills(row));

    static final ValueType<Location> LOCATION = ValueType.object(
            "Location", (node, zone) -> LocationJson.read(node), (place, zone) -> LocationJson.write(place));

    static final ValueType<Distribution> DURATION = ValueType.object(
            "Duration",
            (node, zone) -> DistributionJson.read(node),
            (duration, zone) -> DistributionJson.write(duration));

    static final ValueType<Window> WINDOW = ValueType.object(
            "Window",
            WindowJson::read,
            (window, zone) -> WindowJson.write(window, zone).build());

    private ValueTypes() {}
}

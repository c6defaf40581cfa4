package dev.punctual.format.table;

import dev.punctual.format.FileOptions.TableKind;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.table.record.CompletionTable;
import dev.punctual.format.table.record.RequestTable;
import dev.punctual.format.table.record.RosterTable;
import dev.punctual.format.table.record.ScenarioTable;
import dev.punctual.format.table.record.ServiceTypeTable;
import dev.punctual.format.table.record.ShiftTable;
import dev.punctual.format.table.record.TechnicianTable;
import dev.punctual.format.table.record.TimeOffTable;
import dev.punctual.format.table.travel.MatrixTable;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How to recognise and read one kind of table.
 *
 * @param hints a regular expression for the words in a sheet's name that suggest this kind
 */
public record TableFormat(TableKind kind, TableLayout layout, BiConsumer<Row, UploadContents> reader, String hints) {
    static final List<TableFormat> ALL = List.of(
            new TableFormat(
                    TableKind.TECHNICIANS,
                    TechnicianTable.LAYOUT,
                    TechnicianTable::read,
                    "tech|engineer|employee|staff|worker|resource"),
            new TableFormat(TableKind.SERVICE_TYPES, ServiceTypeTable.LAYOUT, ServiceTypeTable::read, "type"),
            new TableFormat(TableKind.SHIFTS, ShiftTable.LAYOUT, ShiftTable::read, "shift|roster|rota|availab|hours"),
            new TableFormat(
                    TableKind.REQUESTS,
                    RequestTable.LAYOUT,
                    RequestTable::read,
                    "request|open|job|order|appointment|visit|task"),
            new TableFormat(
                    TableKind.COMPLETIONS,
                    CompletionTable.LAYOUT,
                    CompletionTable::read,
                    "complet|histor|finished|done|closed|actual"),
            new TableFormat(TableKind.MATRIX, MatrixTable.LAYOUT, MatrixTable::read, "matrix|travel|driv"),
            new TableFormat(TableKind.SCENARIOS, ScenarioTable.LAYOUT, ScenarioTable::read, "scenario"),
            new TableFormat(TableKind.ROSTERS, RosterTable.LAYOUT, RosterTable::read, "roster|rota"),
            new TableFormat(
                    TableKind.TIME_OFF,
                    TimeOffTable.LAYOUT,
                    TimeOffTable::read,
                    "holiday|leave|vacation|timeoff|daysoff|absence|urlaub"));

    /** The advice for a sheet whose kind cannot be told. */
    static final String SET_TABLE = "name the file or sheet after what it holds, or in an import set table to one of "
            + ALL.stream().map(TableFormat::name).collect(Collectors.joining(", "));

    public static boolean anyKnows(String column) {
        return ALL.stream().anyMatch(format -> format.layout().knows(column));
    }

    static TableFormat of(TableKind kind) {
        return ALL.stream().filter(format -> format.kind == kind).findFirst().orElseThrow();
    }

    String name() {
        return JsonBuilder.code(kind);
    }

    boolean isHintedBy(String name) {
        return Pattern.compile(hints).matcher(name).find();
    }
}

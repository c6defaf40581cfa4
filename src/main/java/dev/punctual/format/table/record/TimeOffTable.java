package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.model.roster.TimeOff;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads holidays and leave from a table. A row without a technician is for everyone. */
public final class TimeOffTable {
    public static final TableLayout LAYOUT = new TableLayout()
            .column("id", "")
            .column("technicianId", CellValues.TECHNICIAN + " who staff person staffmember")
            .column("firstDate", "firstday leavefrom leavestart holidaydate startdate from start date day")
            .column("lastDate", "lastday leaveuntil leaveto leaveend enddate until to end")
            .column("name", "holiday holidayname reason leavetype type description")
            .need("firstDate");

    private TimeOffTable() {}

    /** Whether the titles alone show that a table holds time off. */
    public static boolean hasTellingTitle(Header header) {
        return header.line().cells().stream()
                .map(TableLayout::key)
                .anyMatch(key -> key.matches("holiday(name|date)?|leave(from|start|type)")
                        || (key.matches("first(date|day)")
                                && header.has("technicianId")
                                && header.line().cells().size()
                                        == header.indices().size()));
    }

    public static void read(Row row, UploadContents contents) {
        String technicianId = row.text("technicianId");
        String who =
                technicianId == null || TableLayout.key(technicianId).matches("all|everyone") ? null : technicianId;
        LocalDate first = row.required("firstDate", row.notation()::date);
        LocalDate last = row.optional("lastDate", row.notation()::date, first);
        if (!row.header().has("technicianId") && mayBePeoplesLeave(row.header())) {
            row.fail(
                    "name",
                    "who is off is ambiguous; set columns (--columns) to 'Name=technicianId' or the like"
                            + " for people's leave, or name the sheet holidays if the whole firm is closed");
        }
        if (Stream.of("firstDate", "lastDate")
                .anyMatch(column -> row.optional(
                        column, cell -> cell.matches(".*\\d:\\d.*") && !cell.matches(".*\\b0?0:00(:00)?"), false))) {
            contents.warnLoudly(
                    row.header().sheet().name(),
                    "time off covers whole days, so its times were NOT used; for part of a day, give the"
                            + " shift an absence");
        }
        String id = contents.id(
                row,
                "timeOff",
                Objects.requireNonNullElse(row.text("id"), Objects.requireNonNullElse(who, "all") + "-" + first));
        TimeOff off = new TimeOff(id, who, first, last, row.text("name"));
        row.check();
        contents.timeOff.add(off);
    }

    /**
     * Rows that name no technician close the whole firm, so something must show that they are not one person's leave.
     */
    private static boolean mayBePeoplesLeave(Header header) {
        String sheet = TableLayout.key(header.sheet().name());
        String name = TableLayout.key(header.title("name"));
        return !sheet.contains("holiday")
                && !name.startsWith("holiday")
                && ((header.has("name") && name.equals("name"))
                        || sheet.matches(".*(leave|vacation|absence|urlaub).*")
                        || header.line().cells().size() > header.indices().size());
    }
}

package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.model.roster.TimeOff;
import java.time.LocalDate;
import java.util.Objects;

/** Reads holidays and leave from a table. A row without a technician is for everyone. */
public final class TimeOffTable {
    public static final TableLayout LAYOUT = new TableLayout()
            .column("id", "")
            .column("technicianId", CellValues.TECHNICIAN + " who")
            .column("firstDate", "firstday leavefrom leavestart holidaydate startdate from start date day")
            .column("lastDate", "lastday leaveuntil leaveto leaveend enddate until to end")
            .column("name", "holiday holidayname reason leavetype type description")
            .need("firstDate");

    private TimeOffTable() {}

    /** Whether the key of a title shows that its table holds time off. */
    public static boolean isTellingTitle(String key) {
        return key.matches("holiday(name|date)?|leave(from|start|type)");
    }

    public static void read(Row row, UploadContents contents) {
        String technicianId = row.text("technicianId");
        String who =
                technicianId == null || TableLayout.key(technicianId).matches("all|everyone") ? null : technicianId;
        LocalDate first = row.required("firstDate", row.notation()::date);
        LocalDate last = row.optional("lastDate", row.notation()::date, first);
        // With only a name beside each date, the rows could as well be people's leave, and the firm would close on
        // those days.
        if (!row.header().has("technicianId")
                && TableLayout.key(row.header().title("name")).equals("name")
                && !TableLayout.key(row.header().sheet().name()).contains("holiday")) {
            row.fail(
                    "name",
                    "its meaning is ambiguous; set columns (--columns) to 'Name=technicianId' for people's leave, or name the sheet holidays");
        }
        String id = contents.id(
                row,
                "timeOff",
                Objects.requireNonNullElse(row.text("id"), Objects.requireNonNullElse(who, "all") + "-" + first));
        TimeOff off = new TimeOff(id, who, first, last, row.text("name"));
        row.check();
        contents.timeOff.add(off);
    }
}

package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.field.ShiftFields;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shifts in a table, each with at most one break and one absence. */
public final class ShiftTable {
    public static final TableLayout LAYOUT = ShiftFields.ALL
            .layout()
            .column("id", "shiftid shift")
            .column("technicianId", CellValues.TECHNICIAN)
            .column("date", "shiftdate workdate startdate day")
            .column("start", "shiftstart starttime startdatetime startsat begin from")
            .column("end", "shiftend endtime enddatetime endsat finish until to")
            .column("lat", CellValues.LAT + " fromlat startlat startlatitude homelat depotlat")
            .column("lon", CellValues.LON + " fromlon fromlng startlon startlng startlongitude homelon depotlon")
            .column("locationId", CellValues.LOCATION + " fromid fromlocation startlocation depot")
            .column("toLat", "endlat endlatitude")
            .column("toLon", "tolng endlon endlng endlongitude")
            .column("toLocationId", "toid tolocation endlocation")
            .column("breakEarliestStart", "breakearliest breakfrom breakstart lunchearliest lunchstart")
            .column("breakLatestStart", "breaklatest lunchlatest")
            .column("breakMinutes", "breakduration breaklength break lunchminutes lunchmin")
            .column("absenceStart", "absentfrom")
            .column("absenceEnd", "absentuntil absentto")
            .need("technicianId")
            .need("start")
            .need("end");

    private ShiftTable() {}

    public static void read(Row row, UploadContents contents) {
        if (row.optional("start", RosterTable::isDayOff, false)) {
            contents.warn(
                    row, "days off were passed over; a shift that is already stored for one stays until it is deleted");
            return;
        }
        String technicianId = row.required("technicianId", TextDecoding::oneLine, "?");
        Stream.of("start", "end").filter(column -> !row.has(column)).forEach(column -> row.fail(column, "is empty"));
        Instant stated = CellValues.instant(row, "start", "date");
        Instant end = CellValues.instantFrom(row, "end", stated);
        Instant start = stated == null ? Instant.EPOCH : stated;
        String given = row.text("id");
        String id = contents.id(
                row,
                "shifts",
                given != null
                        ? given
                        : contents.unusedId(
                                "shifts",
                                technicianId + "-"
                                        + LocalDate.ofInstant(
                                                start, row.notation().zone())));
        Location from = CellValues.location(row, "lat", "lon", "locationId");
        Shift.Builder builder = Shift.builder(
                        id,
                        technicianId,
                        start,
                        end == null ? start.plusSeconds(1) : end,
                        Objects.requireNonNullElse(from, LocationJson.STAND_IN))
                .to(CellValues.location(row, "toLat", "toLon", "toLocationId"))
                .breaks(breaks(row, start, end, contents))
                .absences(absences(row, start));
        Shift shift = ShiftFields.ALL.readCells(row, builder).build();
        row.check();
        contents.shifts.add(shift);
    }

    /**
     * Reads the shift's break. A break with no latest start is at a fixed time, and one with no time at all starts
     * within an hour of the middle of the shift.
     */
    private static List<Break> breaks(Row row, Instant start, @Nullable Instant end, UploadContents contents) {
        WrittenTime earliest = row.optional("breakEarliestStart", row.notation()::moment);
        WrittenTime latest = row.optional("breakLatestStart", row.notation()::moment);
        Double minutes = CellValues.minutes(row, "breakMinutes");
        if (minutes == null || minutes == 0) {
            if (!row.has("breakMinutes") && (earliest != null || latest != null)) {
                row.fail("breakMinutes", "is empty, though the break has a time");
            }
            return List.of();
        }
        if (earliest == null && latest == null && end != null) {
            contents.warn(row, "breaks without a time start within an hour of the middle of their shift");
            Instant middle = start.plus(Duration.between(start, end).dividedBy(2));
            return Stream.ofNullable(row.attempt(
                            "breakMinutes",
                            () -> new Break(
                                    new Window.Dated(middle.minusSeconds(3600), middle.plusSeconds(3600)), minutes)))
                    .toList();
        }
        if (earliest == null) {
            row.fail("breakEarliestStart", "is required for a break");
            return List.of();
        }
        return Stream.ofNullable(row.attempt(
                        "breakLatestStart",
                        () -> new Break(
                                CellValues.window(
                                        earliest,
                                        latest == null ? earliest : latest,
                                        null,
                                        row.notation().zone()),
                                minutes)))
                .toList();
    }

    private static List<Absence> absences(Row row, Instant shiftStart) {
        if (row.has("absenceStart") != row.has("absenceEnd")) {
            row.fail(
                    row.has("absenceStart") ? "absenceEnd" : "absenceStart",
                    "is empty, though the absence's other end is not");
        }
        WrittenTime from = row.optional("absenceStart", row.notation()::moment);
        WrittenTime until = row.optional("absenceEnd", row.notation()::moment);
        if (from == null || until == null) {
            return List.of();
        }
        ZoneId zone = row.notation().zone();
        // An absence may begin before its shift, so its end is dated first and its start is dated from that.
        Instant end = until.instantFrom(shiftStart, zone);
        Instant start = from.instantFrom(end.minus(Duration.ofDays(1)), zone);
        if (!end.isAfter(start)) {
            row.fail("absenceEnd", "must be after the absence's start");
            return List.of();
        }
        return List.of(new Absence(start, end));
    }
}

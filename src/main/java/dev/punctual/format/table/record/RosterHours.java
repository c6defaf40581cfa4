package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.HourSpan;
import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.field.ShiftFields;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Break;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.model.roster.Roster;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the working hours in one row of a roster, with the place, the break and the caps that the row gives them. */
final class RosterHours {
    private static final Pattern SPAN = Pattern.compile("(.{1,12}?)\\h*(?:[-–]|\\bto\\b)\\h*(.{1,12})");

    /** A break that has no time of its own may start this long before or after the middle of its shift. */
    private static final Duration BREAK_LEEWAY = Duration.ofHours(1);

    private final Row row;
    private final UploadContents contents;

    RosterHours(Row row, UploadContents contents) {
        this.row = row;
        this.contents = contents;
    }

    /** The hours of a row that names its days, from {@code start} and {@code end} or from {@code hours}. */
    List<Roster.Hours> on(Set<Integer> days) {
        if (!row.header().has("start") || !row.header().has("end")) {
            return in("hours", days);
        }
        if (row.optional("start", RosterTable::isDayOff, false)) {
            return List.of();
        }
        HourSpan meant = new HourSpan(row.freeText("start"), row.freeText("end")).inWorkingHours();
        LocalTime start = row.required("start", cell -> time(meant.first()));
        return List.of(hours(days, start, row.required("end", cell -> end(start, meant.last()))));
    }

    /** The hours in one cell, such as "8-17", "8-12; 14-18" or "OFF". */
    List<Roster.Hours> in(String column, Set<Integer> days) {
        return row.optional(
                column,
                cell -> RosterTable.isDayOff(cell)
                        ? List.<Roster.Hours>of()
                        : Stream.of(cell.split("\\h*(?:[;/&+\\v]|, )+\\h*", 0))
                                .map(span -> span(span, days))
                                .toList(),
                List.of());
    }

    private Roster.Hours span(String text, Set<Integer> days) {
        Matcher ends = SPAN.matcher(text);
        if (!ends.matches()) {
            throw new InvalidInputException(
                    "",
                    "must be hours such as 8-17 or 08:00-16:30, or OFF, not " + FaultCollector.quote(text)
                            + "; if a spreadsheet has turned the hours into a date, format the cell as text");
        }
        HourSpan meant = new HourSpan(ends.group(1), ends.group(2)).inWorkingHours();
        LocalTime start = time(meant.first());
        return hours(days, start, end(start, meant.last()));
    }

    private LocalTime time(String cell) {
        WrittenTime written =
                row.notation().moment(cell.matches("\\d{4}") ? cell.substring(0, 2) + ":" + cell.substring(2) : cell);
        if (written.date() != null || written.time() == null) {
            throw new InvalidInputException(
                    "", "must be a time of day such as 8 or 08:30, not " + FaultCollector.quote(cell));
        }
        return written.time();
    }

    /** "9:00-5:00" ends in the afternoon, as nobody works twenty hours. "22-6" ends the next morning. */
    private LocalTime end(LocalTime start, String cell) {
        LocalTime end = time(cell);
        boolean twelveHourClock = cell.matches("[1-9][\\d.:]*")
                && start.getHour() < 13
                && end.isBefore(start)
                && end.plusHours(12).isAfter(start);
        return twelveHourClock ? end.plusHours(12) : end;
    }

    private Roster.Hours hours(Set<Integer> days, LocalTime start, LocalTime end) {
        Shift terms = ShiftFields.ALL
                .readCells(row, Roster.Hours.blankTerms())
                .breaks(breaks(start, end))
                .build();
        return new Roster.Hours(days, start, end, CellValues.location(row, "lat", "lon", "locationId"), terms);
    }

    private List<Break> breaks(LocalTime start, LocalTime end) {
        Double minutes = CellValues.minutes(row, "breakMinutes");
        LocalTime earliest = row.optional("breakEarliestStart", this::time);
        if (minutes == null || minutes == 0) {
            if (earliest != null && !row.has("breakMinutes")) {
                row.fail("breakMinutes", "is empty, though the break has a time");
            }
            return List.of();
        }
        if (earliest != null) {
            return List.of(new Break(
                    new Window.Daily(earliest, row.optional("breakLatestStart", this::time, earliest)), minutes));
        }
        contents.warn(row, "breaks without a time start within an hour of the middle of their shift");
        Duration length = Duration.between(start, end).plusDays(end.isAfter(start) ? 0 : 1);
        LocalTime middle = start.plus(length.dividedBy(2));
        return List.of(new Break(new Window.Daily(middle.minus(BREAK_LEEWAY), middle.plus(BREAK_LEEWAY)), minutes));
    }
}

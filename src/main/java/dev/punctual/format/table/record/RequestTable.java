package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.Notation;
import dev.punctual.format.cell.StatusWords;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.field.RequestFields;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Limits;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requests in a table. */
public final class RequestTable {
    public static final TableLayout LAYOUT = RequestFields.ALL
            .layout()
            .column("id", "requestid " + CellValues.REQUEST)
            .column("lat", CellValues.LAT + " locationlat")
            .column("lon", CellValues.LON + " locationlon")
            .column("locationId", CellValues.LOCATION)
            .column("date", "appointmentdate visitdate servicedate day")
            .column(
                    "earliestStart",
                    "arrivalwindowstarttime arrivalwindowstart timefrompromised earlieststarttime earliest"
                            + " windowstart windowfrom timewindowstart twstart earliestarrival notbefore from"
                            + " start starttime")
            .column(
                    "latestStart",
                    "arrivalwindowendtime arrivalwindowend timetopromised lateststarttime latest windowend"
                            + " windowto timewindowend twend latestarrival notafter to end endtime")
            .column("windows", "window timewindow timewindows slot timeslot")
            .column(
                    "minutes",
                    "meanminutes " + TimeLengths.MINUTES_SYNONYMS
                            + " estimatedminutes estimatedduration totalestimatedduration estminutes plannedduration")
            .column("hours", TimeLengths.HOURS_SYNONYMS + " estimatedhours esthours")
            .column("seconds", TimeLengths.SECONDS_SYNONYMS)
            .column("unit", TimeLengths.UNIT_SYNONYMS)
            .column("sdMinutes", CellValues.SD)
            .column("maxMinutes", CellValues.WORST)
            .column("pinTechnicianId", "pintechnician pinnedtechnician")
            .column("pinStart", "pinnedstart")
            .column("status", StatusWords.COLUMN)
            .need("id")
            .need("lat and lon", "locationId");

    /** Splits a window into its two ends, at the dash or "to" before the last time and not at a dash inside a date. */
    private static final Pattern SPAN =
            Pattern.compile("(.+?)\\h*(?:[-–]|\\bto\\b)\\h*(\\d{1,2}(?::\\d\\d){0,2}\\h*(?:[AaPp][.Mm]{1,3})?)");

    private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)[ap][.m]{1,3}$");

    private RequestTable() {}

    public static void read(Row row, UploadContents contents) {
        String id = contents.id(row, "requests", row.required("id", TextDecoding::oneLine, "?"));
        Location location = CellValues.require(row, CellValues.location(row, "lat", "lon", "locationId"));
        Request request = RequestFields.ALL
                .readCells(row, Request.builder(id, location))
                .windows(windows(row))
                .duration(CellValues.duration(row))
                .pin(pin(row))
                .status(status(row, contents))
                .build();
        row.check();
        contents.requests.add(request);
    }

    /**
     * Reads the status. An unknown word draws a warning and not an error, because every ERP has statuses of its own.
     */
    private static Request.@Nullable Status status(Row row, UploadContents contents) {
        String word = row.text("status");
        Request.Status status = StatusWords.of(word);
        if (word != null && status == null) {
            contents.warn(
                    row,
                    "the status " + FaultCollector.quote(word)
                            + " is not known; requests that have it keep their stored status, or else are planned");
        }
        return status;
    }

    private static List<Window> windows(Row row) {
        Notation notation = row.notation();
        LocalDate date = row.optional("date", notation::date);
        List<Window> windows = new ArrayList<>(row.optional(
                "windows",
                cell -> Arrays.stream(cell.split("[;|\\v]+", 0))
                        .map(span -> window(TextDecoding.trim(span), date, notation))
                        .toList(),
                List.<Window>of()));
        WrittenTime earliest = row.optional("earliestStart", notation::moment);
        WrittenTime latest = row.optional("latestStart", notation::moment);
        if (earliest == null && latest != null && latest.date() != null && date == null) {
            // A deadline alone allows any earlier day.
            earliest = new WrittenTime(LocalDate.EPOCH.plusDays(1), null, false, null);
        }
        if (latest == null && earliest != null && earliest.date() != null && date == null) {
            latest = new WrittenTime(earliest.date().plusDays(Limits.MAX_HORIZON_DAYS), null, false, null);
        }
        if (earliest != null || latest != null || (date != null && windows.isEmpty())) {
            WrittenTime opens = earliest;
            WrittenTime closes = latest;
            Stream.ofNullable(row.attempt("latestStart", () -> CellValues.window(opens, closes, date, notation.zone())))
                    .forEach(windows::add);
        }
        return windows;
    }

    private static Window window(String span, @Nullable LocalDate date, Notation notation) {
        Matcher ends = SPAN.matcher(span);
        if (span.length() > Checks.MAX_TEXT_LENGTH || !ends.matches()) {
            throw new InvalidInputException(
                    "", "must be like 09:00-11:00 or 2027-01-11 09:00-11:00, not " + FaultCollector.quote(span));
        }
        String first = withMinutes(ends.group(1));
        WrittenTime latest = notation.moment(withMinutes(ends.group(2)));
        WrittenTime earliest = notation.moment(first);
        Matcher half = HALF_OF_DAY.matcher(ends.group(2));
        if (half.find() && !HALF_OF_DAY.matcher(first).find()) {
            // In 1-3 PM both times are after noon, but in 11-1 PM only the second is.
            WrittenTime sameHalf = notation.moment(first + " " + half.group());
            earliest = Objects.requireNonNull(sameHalf.time()).isAfter(latest.time()) ? earliest : sameHalf;
        }
        return CellValues.window(earliest, latest, date, notation.zone());
    }

    private static String withMinutes(String time) {
        return time.matches("\\d{1,2}") ? time + ":00" : time;
    }

    private static @Nullable Pin pin(Row row) {
        String technicianId = row.text("pinTechnicianId");
        Instant start = CellValues.instant(row, "pinStart", "date");
        return technicianId == null && start == null
                ? null
                : row.attempt("pinStart", () -> new Pin(technicianId, start));
    }
}

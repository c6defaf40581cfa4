package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.HourSpan;
import dev.punctual.format.cell.Meanings;
import dev.punctual.format.cell.Notation;
import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Limits;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request's windows from its row. A window that the customer was promised takes the place of the one in which
 * the job is permitted. In an update, an end or a date that the table does not have is taken from the stored window.
 */
final class WindowCells {
    /** The name and the value of the attribute that marks a promised window. */
    private static final String MARK = "windowPromised";

    private static final String PROMISED = "yes";

    private static final List<String> COLUMNS = List.of(
            "date",
            "windows",
            "earliestStart",
            "latestStart",
            "promisedStart",
            "promisedEnd",
            "firstDate",
            "lastDate",
            "firstTime",
            "lastTime",
            "dailyFrom",
            "dailyUntil");

    /** Matches two times with a dash or "to" between them. The first may have a date, whose own dashes do not count. */
    private static final Pattern SPAN =
            Pattern.compile("(.+?)\\h*(?:[-–]|\\bto\\b)\\h*(\\d{1,2}(?:[:.]\\d\\d){0,2}\\h*(?:[AaPp][.Mm]{1,3})?)");

    private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)[ap][.m]{1,3}$");

    /** Matches a date followed by the name of a slot, such as "11/01/2027 PM". */
    private static final Pattern DATE_AND_SLOT = Pattern.compile("(\\d[\\d./-]{5,9})\\h+(\\p{L}[\\p{L} .]*)");

    private final Row row;
    private final Notation notation;
    private final UploadContents contents;
    private @Nullable LocalDate date;
    private @Nullable WrittenTime earliest;
    private @Nullable WrittenTime latest;

    private WindowCells(Row row, UploadContents contents) {
        this.row = row;
        this.contents = contents;
        notation = row.notation();
        date = row.optional("date", notation::date);
        earliest = end("promisedStart", "earliestStart", "firstDate", "firstTime");
        latest = end("promisedEnd", "latestStart", "lastDate", "lastTime");
        if (!isPromised(row)) {
            HourSpan written = new HourSpan(row.freeText("earliestStart"), row.freeText("latestStart"));
            HourSpan meant = inWorkingHours(written);
            earliest = meant.first().equals(written.first())
                    ? earliest
                    : row.attempt("earliestStart", () -> notation.moment(meant.first()));
            latest = meant.last().equals(written.last())
                    ? latest
                    : row.attempt("latestStart", () -> notation.moment(meant.last()));
        }
    }

    /** Returns the row's windows, or the stored ones if the row says nothing of them. */
    static List<Window> read(Row row, Request stored, UploadContents contents) {
        if (PROMISED.equals(stored.attributes().get(MARK))
                && !speaksOfPromise(row)
                && row.header().profile() != null) {
            return stored.windows();
        }
        if (COLUMNS.stream().noneMatch(row::has)) {
            // Empty cells for a promised window do not say that the job is permitted at any time.
            return COLUMNS.stream()
                            .filter(column -> !column.startsWith("promised") && !column.startsWith("daily"))
                            .anyMatch(row::clears)
                    ? List.of()
                    : stored.windows();
        }
        WindowCells cells = new WindowCells(row, contents);
        if (stored.windows().size() == 1 && row.header().profile() == null) {
            cells.completeFrom(stored.windows().get(0));
        } else if (row.header().profile() != null) {
            cells.keepEndsWithoutColumns(stored.windows());
        }
        return cells.windows();
    }

    /**
     * Notes among a request's attributes whether its window was promised, so that a later export without those columns
     * leaves it alone.
     */
    static Map<String, String> marked(Row row, Map<String, String> attributes) {
        Map<String, String> marked = new HashMap<>(attributes);
        if (isPromised(row)) {
            marked.put(MARK, PROMISED);
        } else if (speaksOfPromise(row)) {
            marked.remove(MARK, PROMISED);
        }
        return marked;
    }

    private static boolean isPromised(Row row) {
        return row.has("promisedStart") || row.has("promisedEnd");
    }

    private static boolean speaksOfPromise(Row row) {
        return row.header().hasAny("promisedStart", "promisedEnd");
    }

    private @Nullable WrittenTime end(String promised, String permitted, String day, String time) {
        if (row.has(promised) || row.has(permitted)) {
            return row.optional(row.has(promised) ? promised : permitted, notation::moment);
        }
        LocalDate on = row.optional(day, notation::date);
        // SAP's tables hold a time as six digits.
        WrittenTime at = on == null
                ? null
                : row.optional(
                        time, cell -> notation.moment(cell.replaceFirst("^(\\d\\d)(\\d\\d)(\\d\\d)$", "$1:$2:$3")));
        return on == null
                ? null
                : new WrittenTime(on, at == null ? null : at.time(), at != null && at.endOfDay(), null);
    }

    private HourSpan inWorkingHours(HourSpan written) {
        HourSpan meant = written.inWorkingHours();
        if (!meant.equals(written)) {
            contents.warn(
                    row, "small hours, as in 1-3 or 9-5, were taken for the afternoon; write a time at night as 01:00");
        }
        return meant;
    }

    /** In an ERP's export an empty cell opens that end of the window, but an end without any column stays as it is. */
    private void keepEndsWithoutColumns(List<Window> stored) {
        if (stored.isEmpty()
                || !(stored.get(0) instanceof Window.Dated first)
                || !(stored.get(stored.size() - 1) instanceof Window.Dated last)) {
            return;
        }
        if (earliest == null && !row.header().hasAny("earliestStart", "firstDate")) {
            earliest = written(first.earliestStart());
        }
        if (latest == null && !row.header().hasAny("latestStart", "lastDate")) {
            latest = written(last.latestStart());
        }
    }

    private WrittenTime written(Instant time) {
        ZonedDateTime local = time.atZone(notation.zone());
        return new WrittenTime(local.toLocalDate(), local.toLocalTime(), false, local.getOffset());
    }

    private void completeFrom(Window stored) {
        WrittenTime opens;
        WrittenTime closes;
        if (stored instanceof Window.Dated dated) {
            LocalDateTime first = LocalDateTime.ofInstant(dated.earliestStart(), notation.zone());
            LocalDateTime last = LocalDateTime.ofInstant(dated.latestStart(), notation.zone());
            LocalDate day = Stream.of(date, earliest == null ? null : earliest.date())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(first.toLocalDate());
            // A window of one day moves with its date, and a longer one keeps its end unless the row names a single
            // date.
            boolean moves = date != null || first.toLocalDate().equals(last.toLocalDate());
            opens = new WrittenTime(day, first.toLocalTime(), false, null);
            closes = new WrittenTime(moves ? null : last.toLocalDate(), last.toLocalTime(), false, null);
            date = day;
        } else {
            Window.Daily daily = (Window.Daily) stored;
            opens = new WrittenTime(null, daily.earliestStart(), false, null);
            closes = new WrittenTime(null, daily.latestStart(), false, null);
        }
        if (!row.has("windows")) {
            if (latest == null && earliest != null && closes.date() == null && passesTheEnd(opens, earliest, closes)) {
                row.fail(
                        "earliestStart",
                        "is after the end of the stored window, " + closes.time() + "; give latestStart too");
            }
            earliest = earliest != null ? earliest : opens;
            latest = latest != null ? latest : closes;
        }
    }

    /** Whether a new start would turn a window within one day into one that runs overnight. */
    private static boolean passesTheEnd(WrittenTime opens, WrittenTime newStart, WrittenTime closes) {
        return opens.time() != null
                && newStart.time() != null
                && closes.time() != null
                && !opens.time().isAfter(closes.time())
                && newStart.time().isAfter(closes.time());
    }

    private List<Window> windows() {
        List<Window> windows = new ArrayList<>(row.optional(
                "windows",
                cell -> Arrays.stream(cell.split("[;|\\v]+", 0))
                        .map(span -> slotOrSpan(TextDecoding.trim(span)))
                        .toList(),
                List.<Window>of()));
        if (!isPromised(row) && (row.has("dailyFrom") || row.has("dailyUntil"))) {
            return Objects.requireNonNullElse(row.attempt("dailyUntil", this::dailyWindows), windows);
        }
        if (earliest == null && latest != null && latest.date() != null && date == null) {
            // A deadline alone allows any earlier day.
            earliest = new WrittenTime(LocalDate.EPOCH.plusDays(1), null, false, null);
        }
        if (latest == null && earliest != null && earliest.date() != null && date == null) {
            latest = new WrittenTime(earliest.date().plusDays(Limits.MAX_HORIZON_DAYS), null, false, null);
        }
        if (earliest != null || latest != null || (date != null && windows.isEmpty())) {
            Stream.ofNullable(row.attempt(
                            "latestStart", () -> CellValues.window(earliest, latest, date, notation.zone())))
                    .forEach(windows::add);
        }
        return windows;
    }

    /**
     * The same hours on each permitted day. With no permitted days, the hours are taken as they stand, with any dates
     * of their own.
     */
    private List<Window> dailyWindows() {
        WrittenTime from = row.optional("dailyFrom", notation::moment);
        WrittenTime until = row.optional("dailyUntil", notation::moment);
        LocalDate first = earliest == null ? null : earliest.date();
        LocalDate last = latest == null ? null : latest.date();
        if (first == null && last == null) {
            return List.of(CellValues.window(from, until, null, notation.zone()));
        }
        LocalDate start = first != null ? first : Objects.requireNonNull(last).minusDays(Limits.MAX_WINDOWS - 1L);
        LocalDate end = last != null ? last : start.plusDays(Limits.MAX_WINDOWS - 1L);
        new Checks()
                .that(!end.isBefore(start), "lastDate", "is before the first day")
                .throwIfAny();
        if (end.isAfter(start.plusDays(Limits.MAX_WINDOWS - 1L))) {
            contents.warn(
                    row, "where a time of day holds on many days, only the first " + Limits.MAX_WINDOWS + " were kept");
        }
        return start.datesUntil(end.plusDays(1))
                .limit(Limits.MAX_WINDOWS)
                .map(day -> CellValues.window(timeOnly(from), timeOnly(until), day, notation.zone()))
                .toList();
    }

    private @Nullable WrittenTime timeOnly(@Nullable WrittenTime written) {
        if (written == null || written.offset() == null || written.date() == null) {
            return written == null ? null : new WrittenTime(null, written.time(), written.endOfDay(), null);
        }
        return new WrittenTime(
                null, LocalTime.ofInstant(written.instant(null, notation.zone()), notation.zone()), false, null);
    }

    private Window slotOrSpan(String text) {
        Matcher dated = DATE_AND_SLOT.matcher(text);
        String name = dated.matches() ? dated.group(2) : text;
        if (Meanings.isAssumedSlot(row, name)) {
            contents.warn(
                    row,
                    "AM was taken as 08:00-12:00 and PM as 12:00-17:00; set slots (--slots) to"
                            + " 'AM=07:30-12:00' or the like for other times");
        }
        Optional<String> times = Meanings.slot(row, name);
        return window(times.orElse(text), times.isPresent() && dated.matches() ? notation.date(dated.group(1)) : date);
    }

    private Window window(String span, @Nullable LocalDate day) {
        Matcher ends = SPAN.matcher(span);
        if (span.length() > Checks.MAX_TEXT_LENGTH || !ends.matches()) {
            throw new InvalidInputException(
                    "", "must be like AM, 09:00-11:00 or 2027-01-11 09:00-11:00, not " + FaultCollector.quote(span));
        }
        HourSpan hours = inWorkingHours(new HourSpan(ends.group(1), ends.group(2)));
        WrittenTime closes = notation.moment(hours.last());
        WrittenTime opens = notation.moment(hours.first());
        Matcher half = HALF_OF_DAY.matcher(ends.group(2));
        if (half.find() && !HALF_OF_DAY.matcher(hours.first()).find()) {
            // In 1-3 PM both times are after noon, but in 11-1 PM only the second is.
            WrittenTime sameHalf = notation.moment(hours.first() + " " + half.group());
            opens = Objects.requireNonNull(sameHalf.time()).isAfter(closes.time()) ? opens : sameHalf;
        }
        return CellValues.window(opens, closes, day, notation.zone());
    }
}

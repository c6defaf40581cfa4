package dev.punctual.format;

import dev.punctual.input.InvalidInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The durations in one column of any table.
 *
 * @param name the column's title
 * @param minutes converted from the column's unit
 * @param skippedRows those that are empty in this column, or hold a total
 */
@SuppressWarnings("ArrayRecordComponent")
public record DurationColumn(String name, Unit unit, double[] minutes, long[] rows, int skippedRows) {
    private static final Pattern VALUE =
            Pattern.compile("(?i)(pt)?[+-]?[\\d.,][\\d.,: ]*(e[+-]?\\d+|[hms][a-z\\d .]*)?");
    private static final Layout USUAL = new Layout()
            .column(
                    "minutes",
                    "actualminutes actualduration " + Lengths.MINUTES_SYNONYMS + " hours actualhours "
                            + Lengths.HOURS_SYNONYMS + " seconds")
            .need("minutes");

    /** What a bare number counts. */
    public enum Unit {
        SECONDS(1 / 60.0, "\\b(s|secs?|seconds?)\\b"),
        HOURS(60, "\\b(h|hrs?|hours?)\\b"),
        MINUTES(1, "");

        private final double minutes;
        private final String words;

        Unit(double minutes, String words) {
            this.minutes = minutes;
            this.words = words;
        }

        static Unit of(String title) {
            String words = title.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
            return Arrays.stream(values())
                    .filter(unit -> Pattern.compile(unit.words).matcher(words).find())
                    .findFirst()
                    .orElseThrow();
        }
    }

    /**
     * Reads a CSV file or the first sheet of a workbook.
     *
     * @param column absent, it is the one named like a duration, else the time from start to end, else the first of numbers
     * @param unit absent, it follows from the column's title
     */
    public static DurationColumn read(byte[] bytes, @Nullable String column, @Nullable Unit unit, FileOptions options) {
        Sheet sheet = Sheets.of("", bytes, new Zip(), warning -> {}).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("", "has no sheet"));
        Header header = column != null ? Header.find(sheet, titled(column)) : likeliest(sheet);
        if (column != null && !header.fits()) {
            throw new InvalidInputException(
                    "",
                    "has no column " + Faults.quote(column) + "; "
                            + Spelling.hint(column, likeliest(sheet).line().cells()));
        }
        String name =
                header.has("minutes") ? header.title("minutes") : header.title("start") + " to " + header.title("end");
        Unit chosen = unit != null ? unit : Unit.of(header.title("minutes"));
        DoubleStream.Builder minutes = DoubleStream.builder();
        LongStream.Builder rows = LongStream.builder();
        Table table = new Table(header, options);
        table.read(row -> {
            Double value = header.has("minutes")
                    ? row.optional("minutes", cell -> Lengths.minutes(cell, chosen.minutes, row.notation()))
                    : elapsed(row);
            if (value != null) {
                minutes.add(value);
                rows.add(row.number());
            }
        });
        double[] values = minutes.build().toArray();
        if (values.length == 0) {
            throw new InvalidInputException("", "has no durations");
        }
        return new DurationColumn(name, chosen, values, rows.build().toArray(), table.rows() - values.length);
    }

    private static @Nullable Double elapsed(Row row) {
        Moment from = row.optional("start", row.notation()::moment);
        Instant start = from == null
                ? null
                : from.instant(LocalDate.EPOCH, row.notation().zone());
        Instant end = Cells.instantFrom(row, "end", start);
        if (start == null || end == null) {
            return null;
        }
        if (end.isBefore(start)) {
            row.fail("end", "is before the start");
        }
        return Duration.between(start, end).toMillis() / 60_000.0;
    }

    private static Layout titled(String title) {
        return new Layout().only("minutes", title).need("minutes");
    }

    private static Header likeliest(Sheet sheet) {
        Header usual = Header.find(sheet, USUAL);
        Header timed = Header.find(sheet, CompletionTable.LAYOUT);
        if (usual.fits()) {
            return usual;
        }
        if (timed.has("start") && timed.has("end")) {
            Layout ends = new Layout().only("start", timed.title("start")).only("end", timed.title("end"));
            return Header.of(sheet, timed.separator(), timed.line(), ends);
        }
        return sheet.separators().stream()
                .flatMap(separator -> aboveNumbers(sheet, separator).stream())
                .max(Comparator.comparingInt(header -> header.line().cells().size()))
                .orElseThrow(() -> new InvalidInputException("", "has no column of durations"));
    }

    /** The row above the first that has a number. A bare list of numbers gets a header of its own. */
    private static Optional<Header> aboveNumbers(Sheet sheet, char separator) {
        Sheet.Line above = new Sheet.Line(0, List.of("minutes"));
        for (Sheet.Line line : sheet.top(separator)) {
            for (int index = 0;
                    index < line.cells().size()
                            && line.cells().size() <= above.cells().size();
                    index++) {
                if (VALUE.matcher(line.cell(index)).matches()) {
                    return Optional.of(new Header(sheet, separator, above, new Layout(), Map.of("minutes", index)));
                }
            }
            above = line;
        }
        return Optional.empty();
    }
}

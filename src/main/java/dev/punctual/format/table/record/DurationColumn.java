package dev.punctual.format.table.record;

import dev.punctual.format.FileOptions;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.cell.WrittenTime;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.sheet.Sheets;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.TableReader;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Spelling;
import dev.punctual.format.text.Zip;
import dev.punctual.input.InvalidInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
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
 * @param rows the row number of each duration
 * @param warnings what was skipped or assumed
 */
@SuppressWarnings("ArrayRecordComponent")
public record DurationColumn(String name, Unit unit, double[] minutes, long[] rows, List<String> warnings) {
    private static final Pattern VALUE =
            Pattern.compile("(?i)(pt)?[+-]?[\\d.,][\\d.,: ]*(e[+-]?\\d+|[hms][a-z\\d .]*)?");

    /** The unit of a cell that holds only a number. */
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
     * @param column the column's title. If it is absent, the reader takes the column that is named like a duration, or
     *     else the time from start to end, or else the first column of numbers
     * @param unit the unit of the numbers. If it is absent, it follows from the column's title
     */
    public static DurationColumn read(byte[] bytes, @Nullable String column, @Nullable Unit unit, FileOptions options) {
        Sheet sheet = Sheets.of("", bytes, new Zip(), warning -> {}).stream()
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("", "has no sheet"));
        Header header = column != null ? Header.find(sheet, titled(column)) : likeliest(sheet, options);
        if (!header.has("minutes") && !header.has("end")) {
            throw new InvalidInputException(
                    "",
                    "has no column " + FaultCollector.quote(String.valueOf(column)) + "; "
                            + Spelling.hint(
                                    String.valueOf(column),
                                    likeliest(sheet, options).line().cells()));
        }
        String name =
                header.has("minutes") ? header.title("minutes") : header.title("start") + " to " + header.title("end");
        Unit chosen = unit != null ? unit : Unit.of(header.title("minutes"));
        DoubleStream.Builder minutes = DoubleStream.builder();
        LongStream.Builder rows = LongStream.builder();
        TableReader table = new TableReader(header, options);
        table.read(row -> {
            double scale = unit != null || chosen != Unit.MINUTES ? chosen.minutes : CellValues.unit(row, 1);
            Double value = header.has("minutes")
                    ? row.optional("minutes", cell -> TimeLengths.minutes(cell, scale, row.notation()))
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
        List<String> warnings = new ArrayList<>();
        if (header.layout().columns().isEmpty() && header.line().cells().size() > 1) {
            warnings.add("No column is named like a duration, so " + FaultCollector.quote(name)
                    + " was taken; --column names another.");
        }
        if (unit == null && chosen != Unit.MINUTES) {
            warnings.add("The column was read as " + JsonBuilder.code(chosen)
                    + ", and the distribution is in minutes; --unit overrules that.");
        }
        if (table.rows() > values.length) {
            warnings.add((table.rows() - values.length) + " rows were passed over, being empty or totals.");
        }
        return new DurationColumn(name, chosen, values, rows.build().toArray(), warnings);
    }

    private static @Nullable Double elapsed(Row row) {
        WrittenTime from = row.optional("start", row.notation()::moment);
        Instant start = from == null
                ? null
                : from.instant(LocalDate.EPOCH, row.notation().zone());
        Instant end = CellValues.instantFrom(row, "end", start);
        if (start == null || end == null) {
            return null;
        }
        if (end.isBefore(start)) {
            row.fail("end", "is before the start");
        }
        return Duration.between(start, end).toMillis() / 60_000.0;
    }

    private static TableLayout titled(String title) {
        return new TableLayout().only("minutes", title).column("unit", TimeLengths.UNIT_SYNONYMS);
    }

    /**
     * Finds the columns that an import of completions would take durations from, or else the first column of numbers.
     */
    private static Header likeliest(Sheet sheet, FileOptions options) {
        Header known = Header.find(sheet, CompletionTable.LAYOUT.renamed(options.columns()));
        Optional<TableLayout> layout = CompletionTable.prefersClock(known)
                ? Optional.of(
                        new TableLayout().only("start", known.title("start")).only("end", known.title("end")))
                : CellValues.LENGTHS.stream()
                        .filter(known::has)
                        .findFirst()
                        .map(known::title)
                        .map(DurationColumn::titled);
        if (layout.isPresent()) {
            return Header.of(sheet, known.separator(), known.line(), layout.get());
        }
        return sheet.separators().stream()
                .flatMap(separator -> aboveNumbers(sheet, separator).stream())
                .max(Comparator.comparingInt(header -> header.line().cells().size()))
                .orElseThrow(() -> new InvalidInputException("", "has no column of durations"));
    }

    /** Takes the row above the first number as the header. A bare list of numbers is given a made-up header. */
    private static Optional<Header> aboveNumbers(Sheet sheet, char separator) {
        Sheet.Line above = new Sheet.Line(0, List.of("minutes"));
        for (Sheet.Line line : sheet.top(separator)) {
            for (int index = 0;
                    index < line.cells().size()
                            && line.cells().size() <= above.cells().size();
                    index++) {
                if (VALUE.matcher(line.cell(index)).matches()) {
                    return Optional.of(
                            new Header(sheet, separator, above, new TableLayout(), Map.of("minutes", index), null));
                }
            }
            above = line;
        }
        return Optional.empty();
    }
}

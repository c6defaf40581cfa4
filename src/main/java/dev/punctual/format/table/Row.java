package dev.punctual.format.table;

import dev.punctual.format.cell.Notation;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.sheet.WorkbookSheet;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one row, by the name of their column. As in {@link JsonFields}, a bad cell is noted and yields a
 * stand-in, so that the rest of the row is still read. Call {@link #check} before keeping anything made from the row.
 */
public final class Row {
    /** What databases and people write for "nothing". */
    private static final Set<String> BLANKS = Set.of(
            "", "NULL", "null", "\\N", "N/A", "n/a", "-", "00.00.0000", "0000-00-00", "9999-12-31", "31.12.9999");

    private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!)");
    private static final Pattern ZERO = Pattern.compile("0[0.,:]*");

    private static final Pattern LIST_SEPARATOR = Pattern.compile("[;|,\\v]");

    private final Header header;
    private final Notation notation;
    private final Sheet.Line line;
    private final Map<String, String> faults;

    Row(Header header, Notation notation, Sheet.Line line) {
        this(header, notation, line, new LinkedHashMap<>());
    }

    private Row(Header header, Notation notation, Sheet.Line line, Map<String, String> faults) {
        this.faults = faults;
        this.header = header;
        this.notation = notation;
        this.line = line;
    }

    /** Runs the reader on this row, and returns the faults of its cells and of the record made from them. */
    List<InputError> readBy(Consumer<Row> reader) {
        try {
            reader.accept(this);
        } catch (InvalidInputException refusal) {
            // An error about a cell that is already reported was caused by that cell's stand-in, so it is dropped.
            Set<String> failed = Set.copyOf(faults.keySet());
            refusal.errors().stream()
                    .filter(error -> failed.stream()
                            .noneMatch(name ->
                                    error.path().isEmpty() || error.message().contains(name)))
                    .forEach(error -> fail(error.path().replaceFirst("\\..*", ""), error.message()));
        }
        return faults.entrySet().stream()
                .map(fault -> new InputError(header.title(fault.getKey()), fault.getValue()))
                .toList();
    }

    public long number() {
        return line.number();
    }

    public Header header() {
        return header;
    }

    public Notation notation() {
        return notation;
    }

    public boolean has(String column) {
        return !BLANKS.contains(cell(column));
    }

    /**
     * Whether an empty cell says that the record has no such value. In an ERP's export it does; in a hand-made update
     * it says nothing.
     */
    public boolean clears(String column) {
        return header.profile() != null && header.has(column) && !has(column);
    }

    /**
     * A cell as free text, which is never refused. An error value counts as empty, and control characters become
     * spaces.
     */
    public String freeText(String column) {
        String cell = cell(column);
        return BLANKS.contains(cell) || ERROR_VALUE.matcher(cell).matches()
                ? ""
                : cell.replaceAll("\\r\\n?", "\n")
                        .replaceAll("[\\p{Cc}\\p{Cs}&&[^\\n]]", " ")
                        .strip();
    }

    private String cell(String column) {
        Integer index = header.indices().get(column);
        String cell = index == null ? "" : line.cell(index);
        ProfileTable profile = header.profile();
        return profile != null
                        && profile.zeroMeansEmpty().contains(column)
                        && ZERO.matcher(cell).matches()
                ? ""
                : cell;
    }

    public <T> @Nullable T optional(String column, Function<String, T> parser) {
        String cell = cell(column);
        if (cell.startsWith("#") && ERROR_VALUE.matcher(cell).matches()) {
            fail(
                    column,
                    cell.equals(WorkbookSheet.NO_RESULT)
                            ? "is a formula without a stored result"
                            : "holds the error " + cell);
            return null;
        }
        return BLANKS.contains(cell) ? null : attempt(column, () -> parser.apply(cell));
    }

    public <T> T optional(String column, Function<String, T> parser, T fallback) {
        return Objects.requireNonNullElse(optional(column, parser), fallback);
    }

    public <T> T required(String column, Function<String, T> parser, T standIn) {
        if (!has(column)) {
            fail(column, "is empty");
        }
        return optional(column, parser, standIn);
    }

    /** Reads a cell that the rest of the row depends on. If it is empty or bad, reading of the row stops. */
    public <T> T required(String column, Function<String, T> parser) {
        T value = optional(column, parser);
        if (value == null) {
            fail(column, "is empty");
            throw stop();
        }
        return value;
    }

    /** Reads a cell as text, with its line breaks turned into spaces. */
    public @Nullable String text(String column) {
        return optional(column, TextDecoding::oneLine);
    }

    public @Nullable Double number(String column) {
        return optional(column, notation::number);
    }

    /** The items of a cell, which semicolons, bars, commas or line breaks separate. */
    public List<String> list(String column) {
        return optional(
                column,
                cell -> LIST_SEPARATOR
                        .splitAsStream(cell)
                        .map(TextDecoding::trim)
                        .filter(item -> !item.isEmpty())
                        .toList(),
                List.of());
    }

    /**
     * Runs a step and returns its result. If the step refuses its input, returns null and notes the fault against the
     * column that the fault names, or else against {@code column}.
     */
    public <T> @Nullable T attempt(String column, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            refusal.errors().forEach(error -> fail(header.has(error.path()) ? error.path() : column, error.message()));
            return null;
        }
    }

    public void fail(String column, String message) {
        faults.putIfAbsent(column, message);
    }

    /** Ends the reading of a row that has a fault. */
    public void check() {
        if (!faults.isEmpty()) {
            throw stop();
        }
    }

    private static InvalidInputException stop() {
        return new InvalidInputException(List.of());
    }

    /** The same row, in which a value that is merged across several columns stands in each of them. */
    public Row spread() {
        List<String> cells = IntStream.range(0, header.line().cells().size())
                .mapToObj(line::cellOrMerged)
                .toList();
        return new Row(header, notation, new Sheet.Line(line.number(), cells), faults);
    }
}

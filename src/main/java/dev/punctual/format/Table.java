package dev.punctual.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.punctual.input.InvalidInputException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads delimited text as people save it: any of four separators, columns in any order and case, a title above the
 * header, blank rows and padded cells.
 */
final class Table {
    static final int MAX_ROWS = 2_000_000;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_ROWS = 20;

    private Table() {}

    /** Hands each row to the reader, and reports the faults of all rows together, by row and column. */
    static void read(byte[] bytes, List<String> requiredColumns, Consumer<Row> reader) {
        String text = Text.decode(bytes);
        Header header = findHeader(text, requiredColumns);
        Faults faults = new Faults();
        long line = header.line();
        int rows = 0;
        boolean empty = true;
        try {
            for (CsvRecord record : records(text, header.separator())) {
                line = record.getStartingLineNumber();
                if (++rows > MAX_ROWS) {
                    faults.add("", "has more than " + MAX_ROWS + " rows");
                    break;
                }
                List<String> cells = cells(record);
                if (line > header.line() && !cells.isEmpty()) {
                    empty = false;
                    try {
                        reader.accept(header.row(cells));
                    } catch (InvalidInputException refusal) {
                        faults.add("[row " + line + "]", refusal);
                    }
                }
                if (faults.full()) {
                    break;
                }
            }
        } catch (CsvParseException malformed) {
            faults.add("", "cannot be read after row " + line + "; look for a quote that is not closed");
        }
        faults.throwIfAny();
        if (empty) {
            throw new InvalidInputException("", "has no rows below its header");
        }
    }

    /** The header is the first row, under any separator, that has the most of the required columns. */
    private static Header findHeader(String text, List<String> required) {
        Header best = new Header(',', 0, List.of());
        for (char separator : SEPARATORS) {
            for (CsvRecord record : firstRecords(text, separator)) {
                Header header = new Header(
                        separator,
                        record.getStartingLineNumber(),
                        cells(record).stream().map(Table::key).toList());
                if (header.missing(required).size() < best.missing(required).size()) {
                    best = header;
                }
            }
        }
        if (!best.missing(required).isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "needs a header row with " + String.join(", ", required) + "; it lacks "
                            + String.join(", ", best.missing(required)));
        }
        for (String column : required) {
            if (Collections.frequency(best.keys(), key(column)) > 1) {
                throw new InvalidInputException("", "has two columns named " + column);
            }
        }
        return best;
    }

    private static List<CsvRecord> firstRecords(String text, char separator) {
        try {
            return records(text, separator).stream().limit(MOST_TITLE_ROWS + 1).toList();
        } catch (CsvParseException wrongSeparator) {
            return List.of();
        }
    }

    private static CsvReader<CsvRecord> records(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
    }

    /** Trimmed, and without the empty cells at the end. */
    private static List<String> cells(CsvRecord record) {
        List<String> cells = record.getFields().stream().map(Text::trim).toList();
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return cells.subList(0, count);
    }

    /** What is left of a column's name once case, spaces and punctuation are set aside. */
    private static String key(String column) {
        StringBuilder key = new StringBuilder();
        column.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    private record Header(char separator, long line, List<String> keys, Map<String, Integer> indices) {
        Header(char separator, long line, List<String> keys) {
            this(separator, line, keys, new HashMap<>());
        }

        int indexOf(String column) {
            return indices.computeIfAbsent(column, name -> keys.indexOf(key(name)));
        }

        List<String> missing(List<String> required) {
            return required.stream()
                    .filter(column -> !keys.contains(key(column)))
                    .toList();
        }

        Row row(List<String> cells) {
            if (cells.size() > keys.size()) {
                // Most often a decimal comma that is not quoted, which would otherwise be misread in silence.
                throw new InvalidInputException(
                        "", "has " + cells.size() + " cells, but the header has " + keys.size());
            }
            return new Row(this, cells);
        }
    }

    /** The cells of one row, by the name of their column. */
    static final class Row {
        private final Header header;
        private final List<String> cells;

        private Row(Header header, List<String> cells) {
            this.header = header;
            this.cells = cells;
        }

        <T> @Nullable T optional(String column, Function<String, T> parser) {
            int index = header.indexOf(column);
            if (index < 0 || index >= cells.size() || cells.get(index).isEmpty()) {
                return null;
            }
            return Faults.under(column, () -> parser.apply(cells.get(index)));
        }

        <T> T required(String column, Function<String, T> parser) {
            T value = optional(column, parser);
            if (value == null) {
                throw new InvalidInputException(column, "is empty");
            }
            return value;
        }
    }
}

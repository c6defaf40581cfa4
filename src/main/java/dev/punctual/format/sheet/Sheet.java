package dev.punctual.format.sheet;

import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rows of text cells, from a delimited file or from one sheet of a workbook. */
public interface Sheet {
    int MAX_ROWS = 2_000_000;
    /** The most rows, such as a report's title, that may come before the header. */
    int MOST_TITLE_ROWS = 20;

    /** The separator of a sheet whose cells need none. */
    char CELLS = '\0';

    /** The sheet's name in error messages. It is empty for a CSV file that is uploaded by itself. */
    String name();

    /** The separators that the sheet might use. The right one is found by trying each on the header. */
    List<Character> separators();

    /** Passes each row that is not blank to the reader, until the reader returns false. */
    void scan(char separator, Predicate<Line> reader);

    /** Returns the first rows of the sheet: all that could be the header, and one more. */
    default List<Line> top(char separator) {
        List<Line> lines = new ArrayList<>();
        try {
            scan(separator, line -> lines.add(line) && lines.size() < MOST_TITLE_ROWS + 2);
        } catch (InvalidInputException unreadable) {
            // The separator may just be the wrong one. If it is right, reading the rows reports this fault later.
            if (separator == CELLS) {
                throw unreadable;
            }
        }
        return lines;
    }

    /** The columns from {@code first} to {@code last}, both included, that are merged into one cell. */
    record Span(int first, int last) {}

    /**
     * One row, with its cells trimmed and the empty ones at its end left out. A merged value is in the first column of
     * its merge, in each row that the merge covers.
     *
     * @param spans the merges that carry a value across several columns of this row
     */
    record Line(long number, List<String> cells, List<Span> spans) {
        public Line(long number, List<String> cells) {
            this(number, cells, List.of());
        }

        static Line of(long number, Stream<String> raw) {
            if (number > MAX_ROWS) {
                throw new InvalidInputException("", "has more than " + MAX_ROWS + " rows");
            }
            List<String> cells = raw.map(TextDecoding::trim).toList();
            int count = cells.size();
            while (count > 0 && cells.get(count - 1).isEmpty()) {
                count--;
            }
            return new Line(number, cells.subList(0, count));
        }

        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        /** Returns a cell, or the value that is merged into it from the left. */
        public String cellOrMerged(int index) {
            for (Span span : spans) {
                if (index >= span.first() && index <= span.last()) {
                    return cell(span.first());
                }
            }
            return cell(index);
        }
    }
}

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
    int MOST_TITLE_ROWS = 20;

    /** The separator of a sheet whose cells need none. */
    char CELLS = '\0';

    /** As errors name it; empty for a bare file. */
    String name();

    /** The ways in which the sheet might be split. Only its header can tell which is right. */
    List<Character> separators();

    /** Hands over the rows that are not blank, for as long as the reader wants more. */
    void scan(char separator, Predicate<Line> reader);

    /** The rows among which the header must be, and the one after them. */
    default List<Line> top(char separator) {
        List<Line> lines = new ArrayList<>();
        try {
            scan(separator, line -> lines.add(line) && lines.size() < MOST_TITLE_ROWS + 2);
        } catch (InvalidInputException unreadable) {
            // Under the right separator, reading the rows will meet this again and report it.
            if (separator == CELLS) {
                throw unreadable;
            }
        }
        return lines;
    }

    /** One row, with its cells trimmed and the empty ones at its end left out. */
    record Line(long number, List<String> cells) {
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
    }
}

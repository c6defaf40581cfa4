package dev.punctual.format.table;

import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The row of a sheet that names its columns, matched against one table layout.
 *
 * @param indices the position in the row of each of the layout's columns that was found
 */
public record Header(Sheet sheet, char separator, Sheet.Line line, TableLayout layout, Map<String, Integer> indices) {
    /** Shorter column names are not checked for misspellings, because they are too close to other, unrelated words. */
    private static final int LEAST_LENGTH_TO_MISSPELL = 6;

    public static Header of(Sheet sheet, char separator, Sheet.Line line, TableLayout layout) {
        return new Header(sheet, separator, line, layout, layout.locate(keys(line)));
    }

    /** Finds the header: the first of the top rows, under any separator, that has the most of the layout's columns. */
    public static Header find(Sheet sheet, TableLayout layout) {
        Header best = of(sheet, ',', new Sheet.Line(0, List.of()), layout);
        for (char separator : sheet.separators()) {
            for (Sheet.Line line : sheet.top(separator)) {
                Header header = of(sheet, separator, line, layout);
                best = header.indices.size() > best.indices.size() ? header : best;
            }
        }
        return best;
    }

    private static List<String> keys(Sheet.Line line) {
        return line.cells().stream().map(TableLayout::key).toList();
    }

    List<String> keys() {
        return keys(line);
    }

    public boolean has(String column) {
        return indices.containsKey(column);
    }

    boolean fits() {
        return layout.lacking(indices.keySet()).isEmpty();
    }

    /** The column's name as the file spells it. */
    public String title(String column) {
        Integer index = indices.get(column);
        return index == null ? column : FaultCollector.printable(line.cell(index));
    }

    List<String> unusedTitles() {
        Set<Integer> used = Set.copyOf(indices.values());
        return IntStream.range(0, line.cells().size())
                .filter(index -> !used.contains(index) && !line.cell(index).isEmpty())
                .mapToObj(line::cell)
                .toList();
    }

    /** Returns advice to append to a message about a missing column, which may be present under an unknown title. */
    String advice() {
        return unusedTitles().isEmpty() && !indices.isEmpty()
                ? ""
                : ". Set columns (--columns) to 'Title=column' for titles that are not known"
                        + unusedTitles().stream()
                                .limit(30)
                                .map(FaultCollector::quote)
                                .collect(Collectors.joining(", ", indices.isEmpty() ? "" : ": ", ""));
    }

    /**
     * Refuses a header that lacks a needed column, has a column twice, or seems to misspell a column, whose data would
     * otherwise be lost.
     */
    void check() {
        FaultCollector faults = new FaultCollector();
        if (!fits()) {
            String where = indices.isEmpty()
                    ? "has no known titles in its first " + Sheet.MOST_TITLE_ROWS + " rows, and so"
                    : "has a header in row " + line.number() + " that";
            faults.add("", where + " lacks " + String.join("; ", layout.lacking(indices.keySet())) + advice());
        }
        List<String> keys = keys();
        layout.columns().stream()
                .filter(this::has)
                .filter(column -> Collections.frequency(keys, TableLayout.key(title(column))) > 1)
                .forEach(column -> faults.add("", "has two columns named " + title(column)));
        for (String title : unusedTitles()) {
            layout.columns().stream()
                    .filter(column -> !layout.isMappedByUser(title))
                    .filter(column -> !has(column) && column.length() >= LEAST_LENGTH_TO_MISSPELL)
                    .filter(column -> Spelling.isSlip(TableLayout.key(title), TableLayout.key(column)))
                    .findFirst()
                    .ifPresent(column -> faults.add(
                            "",
                            "the column " + FaultCollector.quote(title) + " is not known; did you mean '" + column
                                    + "'? If not, set columns (--columns) to '" + FaultCollector.printable(title)
                                    + "='"));
        }
        faults.throwIfAny();
    }
}

package dev.punctual.format.table;

import dev.punctual.format.profile.ProfileMatch;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The row of a sheet that names its columns, matched against one table layout.
 *
 * @param indices the position in the row of each of the layout's columns that was found
 * @param profile the ERP's export that the titles were recognised as, if any
 */
public record Header(
        Sheet sheet,
        char separator,
        Sheet.Line line,
        TableLayout layout,
        Map<String, Integer> indices,
        @Nullable ProfileTable profile) {
    /** Shorter column names are not checked for misspellings, because they are too close to other, unrelated words. */
    private static final int LEAST_LENGTH_TO_MISSPELL = 6;

    public static Header of(Sheet sheet, char separator, Sheet.Line line, TableLayout layout) {
        return new Header(sheet, separator, line, layout, layout.locate(line.cells()), null);
    }

    /**
     * Reads a header by a profile. The user's mapping wins over it, and titles that it does not know have their usual
     * meaning.
     */
    static Header of(Sheet sheet, ProfileMatch match, ProfileTable profile, TableLayout layout) {
        List<String> titles = match.line().cells();
        Map<String, Integer> indices = layout.locate(IntStream.range(0, titles.size())
                .mapToObj(index ->
                        match.isKnown(index) && !layout.isMappedByUser(titles.get(index)) ? "" : titles.get(index))
                .toList());
        List<String> keys = profile.keys(titles);
        profile.columns().forEach((column, known) -> {
            Integer taken = indices.get(column);
            if (taken == null || !layout.isMappedByUser(titles.get(taken))) {
                known.stream()
                        .map(keys::indexOf)
                        .filter(index -> index >= 0 && !layout.isMappedByUser(titles.get(index)))
                        .findFirst()
                        .ifPresent(index -> indices.put(column, index));
            }
        });
        return new Header(sheet, match.separator(), match.line(), layout, indices, profile);
    }

    /** Finds the header: the first of the top rows, under any separator, that has the most of the layout's columns. */
    public static Header find(Sheet sheet, TableLayout layout) {
        Header best = of(sheet, ',', new Sheet.Line(0, List.of()), layout);
        for (char separator : sheet.separators()) {
            for (Sheet.Line line : sheet.top(separator)) {
                Header header = of(sheet, separator, line, layout);
                best = header.score() > best.score() ? header : best;
            }
        }
        return best;
    }

    /** Extra columns only break ties between rows. */
    private long score() {
        return 1000L * telling().size() + indices.size();
    }

    /** The positions of the columns that tell what kind of table this is, one for each column. */
    List<Integer> telling() {
        return indices.entrySet().stream()
                .filter(column -> !layout.isExtra(column.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    List<String> keys() {
        return line.cells().stream().map(TableLayout::key).toList();
    }

    public boolean hasAny(String... columns) {
        return Stream.of(columns).anyMatch(this::has);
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
    public String advice() {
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
                .filter(column -> has(column) && profile == null && !layout.isExtra(column))
                .filter(column -> Collections.frequency(keys, TableLayout.key(title(column))) > 1)
                .forEach(column -> faults.add("", "has two columns named " + title(column)));
        for (String title : unusedTitles()) {
            layout.columns().stream()
                    .filter(column -> profile == null && !layout.isMappedByUser(title) && !layout.isExtra(column))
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

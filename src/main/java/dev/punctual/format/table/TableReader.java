package dev.punctual.format.table;

import dev.punctual.format.FileOptions;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.Notation;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.sheet.CsvSheet;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the rows of one table, and reports the faults of all of them together, by row and column.
 *
 * <p>A reader is made for a {@link Header} that has been found in a sheet, and is used once. {@link #read(Consumer)}
 * checks the header, skips repeated headers, totals and footnotes, and hands every other row to the caller as a
 * {@link Row}. A bad row does not stop the reading: its faults are collected and thrown at the end. Afterwards
 * {@link #rows} and {@link #warnings} say how much was read and what was skipped.
 */
public final class TableReader {
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum(me)?|gesamt):?");

    private final Header header;
    private final Notation notation;
    private int rows;
    private long firstOverlongRow;
    private long totalRow;
    private long lastRow;
    private boolean inFooter;
    private final UnusedColumns unused;

    public TableReader(Header header, FileOptions options) {
        this.header = header;
        notation = new Notation(header, options);
        unused = new UnusedColumns(header);
    }

    /** Reads a CSV file that must have rows. */
    public static void read(byte[] bytes, TableLayout layout, Consumer<Row> reader) {
        TableReader table = new TableReader(Header.find(new CsvSheet("", bytes), layout), FileOptions.DEFAULT);
        table.read(reader);
        if (table.rows == 0) {
            throw new InvalidInputException("", "has no rows below its header");
        }
    }

    public void read(Consumer<Row> reader) {
        header.check();
        FaultCollector faults = new FaultCollector();
        Set<String> ambiguities = new HashSet<>();
        try {
            header.sheet().scan(header.separator(), line -> {
                // A report that was printed in pages repeats its header.
                if (line.number() > header.line().number()
                        && !line.cells().equals(header.line().cells())) {
                    rows++;
                    readRow(line, reader).stream()
                            .filter(fault -> !Notation.isAmbiguity(fault) || ambiguities.add(fault.path()))
                            .forEach(fault -> faults.add(fault.under("[row " + line.number() + "]")));
                }
                return !faults.full();
            });
        } catch (InvalidInputException unreadable) {
            faults.add("", unreadable);
        }
        faults.throwIfAny();
    }

    private List<InputError> readRow(Sheet.Line line, Consumer<Row> reader) {
        // In a table of four or more columns, a lone cell is a footnote if it has four or more words or starts with a
        // word such as "total".
        boolean footnote = line.cells().size() == 1
                && header.line().cells().size() > 3
                && (line.cell(0).split(" ", 5).length > 3
                        || TOTAL.matcher(line.cell(0).split(" ", 2)[0]).matches());
        if (isProfilesFooter(line) || footnote || TOTAL.matcher(line.cell(0)).matches()) {
            totalRow = line.number();
            return List.of();
        }
        int width = header.line().cells().size();
        if (line.cells().size() > width && header.separator() != Sheet.CELLS) {
            // Extra cells usually come from a decimal comma or a list that is not quoted. The row is refused, because
            // its values would otherwise be read from the wrong columns.
            return List.of(new InputError("", "has " + line.cells().size() + " cells, but the header has " + width));
        }
        if (line.cells().size() > width && firstOverlongRow == 0) {
            firstOverlongRow = line.number();
        }
        unused.note(line);
        return new Row(header, notation, line).readBy(reader);
    }

    private boolean isProfilesFooter(Sheet.Line line) {
        ProfileTable profile = header.profile();
        if (profile == null) {
            return false;
        }
        List<String> filled =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        boolean afterBlankRow = line.number() > Math.max(lastRow, header.line().number()) + 1;
        lastRow = line.number();
        inFooter = profile.footerAfterBlankRow() && filled.size() == 1 && (inFooter || afterBlankRow);
        List<String> used = header.indices().entrySet().stream()
                .filter(column -> !line.cell(column.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        // Odoo continues a record on further rows, one for each of its tags.
        boolean continuation = used.isEmpty() && line.cell(0).isEmpty();
        return inFooter || continuation || isSubtotal(profile, filled.get(0), used);
    }

    /**
     * A real job may be called "Replace valves (2)", just as a group's heading is. It then has more than a length
     * beside it.
     */
    private boolean isSubtotal(ProfileTable profile, String label, List<String> usedColumns) {
        return profile.skippedRows() != null
                && profile.skippedRows()
                        .matcher(FaultCollector.printable(label))
                        .matches()
                && (label.codePoints().noneMatch(Character::isLetter)
                        || usedColumns.stream()
                                        .filter(column -> !CellValues.LENGTHS.contains(column))
                                        .map(header.indices()::get)
                                        .distinct()
                                        .count()
                                <= 1);
    }

    UnusedColumns unusedColumns() {
        return unused;
    }

    public int rows() {
        return rows;
    }

    /** Lists the columns, cells and rows that were skipped. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!header.unusedTitles().isEmpty()) {
            warnings.add("these columns were not used: "
                    + header.unusedTitles().stream()
                            .limit(50)
                            .map(FaultCollector::quote)
                            .collect(Collectors.joining(", ")));
        }
        if (firstOverlongRow > 0) {
            warnings.add("cells beyond the last column's title were not used, as in row " + firstOverlongRow);
        }
        if (totalRow > 0) {
            warnings.add("totals and footnotes were not read, as in row " + totalRow);
        }
        if (rows == 0) {
            warnings.add("has no rows below its header");
        }
        return warnings;
    }
}

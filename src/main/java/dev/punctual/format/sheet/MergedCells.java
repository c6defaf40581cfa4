package dev.punctual.format.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Applies the merges of a sheet to its lines, during one scan from the top. */
final class MergedCells {
    private final RangeSweep merges;

    /** The value of the latest merge to start in each column. */
    private final Map<Integer, String> valuesByColumn = new HashMap<>();

    private int lastRow;

    MergedCells(List<CellRange> merges) {
        this.merges = new RangeSweep(merges);
    }

    /** Returns the line as a spreadsheet shows it. It is blank if all that it shows comes from the rows above. */
    Sheet.Line apply(Sheet.Line line) {
        int row = (int) line.number();
        Collection<CellRange> crossing = merges.crossing(row);
        if (crossing.isEmpty()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        for (CellRange merge : crossing) {
            if (merge.top() > lastRow) {
                valuesByColumn.put(merge.left(), merge.top() == row ? line.cell(merge.left()) : "");
            }
            clearCovered(cells, merge, row);
        }
        lastRow = row;
        return cells.stream().allMatch(String::isEmpty) ? new Sheet.Line(row, List.of()) : filled(row, cells, crossing);
    }

    /** Removes the stale values that some writers leave under a merge. */
    private static void clearCovered(List<String> cells, CellRange merge, int row) {
        int last = Math.min(merge.right(), cells.size() - 1);
        for (int column = merge.left() + (merge.top() == row ? 1 : 0); column <= last; column++) {
            cells.set(column, "");
        }
    }

    private Sheet.Line filled(int row, List<String> cells, Collection<CellRange> crossing) {
        List<Sheet.Span> spans = new ArrayList<>();
        for (CellRange merge : crossing) {
            String value = valuesByColumn.getOrDefault(merge.left(), "");
            if (!value.isEmpty()) {
                cells.addAll(Collections.nCopies(Math.max(0, merge.left() + 1 - cells.size()), ""));
                cells.set(merge.left(), value);
                if (merge.right() > merge.left()) {
                    spans.add(new Sheet.Span(merge.left(), merge.right()));
                }
            }
        }
        return new Sheet.Line(row, Sheet.Line.of(row, cells.stream()).cells(), List.copyOf(spans));
    }
}

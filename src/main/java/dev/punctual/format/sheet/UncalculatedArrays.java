package dev.punctual.format.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * Marks the cells of array formulas that have no stored result, during one scan from the top. A writer may store only
 * the first cell of such a formula, and the others must not pass for empty cells.
 */
final class UncalculatedArrays {
    private final RangeSweep arrays;

    /** The width of the widest line so far. A cell beyond it has no title, so it needs no mark. */
    private int width;

    UncalculatedArrays(List<CellRange> arrays) {
        this.arrays = new RangeSweep(arrays);
    }

    Sheet.Line apply(Sheet.Line line) {
        width = Math.max(width, line.cells().size());
        Collection<CellRange> crossing = arrays.crossing((int) line.number());
        if (crossing.isEmpty() || line.cells().isEmpty()) {
            return line;
        }
        List<String> cells = new ArrayList<>(line.cells());
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        for (CellRange array : crossing) {
            for (int column = array.left(); column <= array.right() && column < width; column++) {
                cells.set(column, WorkbookSheet.NO_RESULT);
            }
        }
        return Sheet.Line.of(line.number(), cells.stream());
    }
}

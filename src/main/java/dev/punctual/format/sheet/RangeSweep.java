package dev.punctual.format.sheet;

import dev.punctual.input.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Tells which ranges cross each row, on the way down a sheet. The cost does not depend on the size of a range. */
final class RangeSweep {
    private final List<CellRange> ranges;
    private final NavigableMap<Integer, CellRange> openByColumn = new TreeMap<>();
    private int opened;
    private int lastRow;

    /** Takes ranges that are sorted by their top rows. */
    RangeSweep(List<CellRange> ranges) {
        this.ranges = ranges;
    }

    /** Moves down to a row, and returns the ranges that cross it, from left to right. */
    Collection<CellRange> crossing(int row) {
        if (ranges.isEmpty()) {
            return List.of();
        }
        if (row <= lastRow) {
            throw new InvalidInputException("", "has row " + row + " out of order; open it and save it again as xlsx");
        }
        lastRow = row;
        openByColumn.values().removeIf(range -> range.bottom() < row);
        while (opened < ranges.size() && ranges.get(opened).top() <= row) {
            CellRange range = ranges.get(opened++);
            if (range.bottom() >= row) {
                open(range);
            }
        }
        return openByColumn.values();
    }

    private void open(CellRange range) {
        Map.Entry<Integer, CellRange> nearest = openByColumn.floorEntry(range.right());
        if (nearest != null
                && nearest.getValue().right() >= range.left()
                && !nearest.getValue().equals(range)) {
            throw new InvalidInputException(
                    "",
                    "has the ranges " + nearest.getValue() + " and " + range
                            + ", which overlap; open it and save it again as xlsx");
        }
        openByColumn.put(range.left(), range);
    }
}

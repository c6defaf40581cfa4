package dev.punctual.format.sheet;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import org.dhatim.fastexcel.reader.CellAddress;

/** A rectangle of cells, edges included. Rows count from 1 as in a spreadsheet, and columns from 0 as in a line. */
record CellRange(int top, int left, int bottom, int right) {
    /** The number of columns from A to XFD. */
    private static final int MAX_COLUMNS = 16_384;

    private static final int LETTERS = 26;

    /** Parses a reference such as {@code B2:D3}, {@code $B$2:$D$3} or {@code B2}. */
    static CellRange parse(String reference) {
        int colon = reference.indexOf(':');
        if (colon < 0) {
            return corner(reference, reference);
        }
        CellRange from = corner(reference.substring(0, colon), reference);
        CellRange to = corner(reference.substring(colon + 1), reference);
        return new CellRange(
                Math.min(from.top, to.top),
                Math.min(from.left, to.left),
                Math.max(from.top, to.top),
                Math.max(from.left, to.left));
    }

    private static CellRange corner(String corner, String reference) {
        int column = 0;
        long row = 0;
        for (int at = 0; at < corner.length(); at++) {
            char sign = Character.toUpperCase(corner.charAt(at));
            if (sign >= 'A' && sign <= 'Z' && row == 0) {
                column = column * LETTERS + sign - 'A' + 1;
            } else if (sign >= '0' && sign <= '9') {
                row = row * 10 + sign - '0';
            } else if (sign != '$') {
                throw damaged(reference);
            }
            if (column > MAX_COLUMNS || row > Integer.MAX_VALUE) {
                throw damaged(reference);
            }
        }
        if (column == 0 || row == 0) {
            throw damaged(reference);
        }
        return new CellRange((int) row, column - 1, (int) row, column - 1);
    }

    private static InvalidInputException damaged(String reference) {
        return new InvalidInputException(
                "",
                "has the damaged cell reference " + FaultCollector.quote(reference)
                        + "; open it and save it again as xlsx");
    }

    /** Names a cell as a spreadsheet does, such as {@code B2}. */
    static String name(int row, int column) {
        return CellAddress.convertNumToColString(column) + row;
    }

    boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    boolean isOneCell() {
        return top == bottom && left == right;
    }

    @Override
    public String toString() {
        return name(top, left) + ":" + name(bottom, right);
    }
}

package dev.punctual.format.sheet;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell as the XML of a sheet has it.
 *
 * @param type the {@code t} attribute, which is empty or {@code n} for a number
 * @param style the index of the cell's style, or -1 if it has none
 * @param value the stored value or the inline text, or null if there is neither
 * @param calculated the cell has a formula, or lies in the range of an array formula
 * @param array the range of the array formula that starts in this cell, if one does
 */
record StoredCell(
        int row,
        int column,
        String type,
        int style,
        @Nullable String value,
        boolean calculated,
        @Nullable CellRange array) {
    private static final Pattern ZERO = Pattern.compile("\\s*[-+]?0+(\\.0*)?\\s*");

    boolean isIsoDate() {
        return type.equals("d");
    }

    /** Whether this is a formula without a stored result. Only a text result may be empty. */
    boolean lacksResult() {
        return calculated && (value == null || (value.isBlank() && !type.equals("str") && !type.equals("inlineStr")));
    }

    /** Whether this is a formula whose result is 0, which some writers store instead of calculating it. */
    boolean hasZeroResult() {
        // In a shared string the value is an index, and in a truth value it means "false".
        return calculated && isZero() && !type.equals("s") && !type.equals("b");
    }

    /** Whether this is a formula with a result that no writer would store as a placeholder. */
    boolean provesCalculation() {
        return calculated && value != null && !value.isBlank() && !isZero();
    }

    private boolean isZero() {
        return value != null && ZERO.matcher(value).matches();
    }
}

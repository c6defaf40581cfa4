package dev.punctual.planning.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Formats numbers for messages, to four significant digits. */
final class FigureText {
    private static final MathContext DIGITS = new MathContext(4);

    private FigureText() {}

    static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}

package dev.punctual.planning;

import java.math.BigDecimal;
import java.math.MathContext;

/** Figures as they appear in sentences. */
final class Words {
    private static final MathContext DIGITS = new MathContext(4);

    private Words() {}

    static String number(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}

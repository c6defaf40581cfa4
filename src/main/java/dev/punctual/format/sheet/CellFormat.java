package dev.punctual.format.sheet;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's number format shows. */
enum CellFormat {
    NUMBER,
    DATE,
    /** A time of day, with or without a date. */
    CLOCK,
    /** A length of time whose hours go on past 24, as in {@code [h]:mm}. */
    ELAPSED;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");
    private static final Pattern ELAPSED_CODES = Pattern.compile("\\[[hms]");
    private static final Pattern CLOCK_CODES = Pattern.compile("[hs]");
    private static final Pattern DATE_CODES = Pattern.compile("[dmy]");

    /** Classifies a format by its code, or by its id if it is a built-in one whose code the workbook leaves out. */
    static CellFormat of(int id, String code) {
        String codes = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (ELAPSED_CODES.matcher(codes).find()) {
            return ELAPSED;
        }
        if (CLOCK_CODES.matcher(codes).find()) {
            return CLOCK;
        }
        return DATE_CODES.matcher(codes).find() ? DATE : builtIn(id);
    }

    /** The ids are those of ECMA-376. One that is a date in some languages and a time in others counts as a date. */
    private static CellFormat builtIn(int id) {
        return switch (id) {
            case 18, 19, 20, 21, 22, 32, 33, 45, 47 -> CLOCK;
            case 46 -> ELAPSED;
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
            default -> NUMBER;
        };
    }
}

package dev.punctual.bench.support;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints table rows as they are measured. */
public final class Markdown {
    private Markdown() {}

    public static void header(String... columns) {
        System.out.println();
        row((Object[]) columns);
        System.out.println("|---".repeat(columns.length) + "|");
    }

    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** Three significant digits, or all before the point. */
    public static String figure(double value) {
        return fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : value >= 0.1 ? 3 : 4);
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%+.2f%%", 100 * share);
    }
}

package dev.punctual.format.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Suggests the name that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /**
     * Returns a hint to append to an error: the nearest valid name and, if even that is far off, all the valid names.
     */
    public static String hint(String wrong, Collection<String> names) {
        String typed = FaultCollector.printable(wrong).toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits = name -> edits(typed, name.toLowerCase(Locale.ROOT));
        return names.stream()
                .min(Comparator.comparingInt(edits))
                .map(nearest -> edits.applyAsInt(nearest) <= Math.max(2, nearest.length() / 3)
                        ? "did you mean '" + nearest + "'?"
                        : "the nearest is '" + nearest + "', of " + String.join(", ", names))
                .orElse("none is expected here");
    }

    /** Whether the typed text is within one edit of the name, or within two if the name is long. */
    public static boolean isSlip(String typed, String name) {
        return Math.abs(typed.length() - name.length()) <= 2 && edits(typed, name) <= (name.length() < 11 ? 1 : 2);
    }

    /** The Levenshtein distance, a row at a time. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0];
            row[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[to.length()];
    }

    /** Lists up to ten pairs of names that differ only in case or a final full stop. */
    public static List<String> lookalikes(Stream<String> names) {
        Map<String, String> byKey = new HashMap<>();
        return names.distinct()
                .sorted()
                .flatMap(name -> Stream.ofNullable(
                                byKey.putIfAbsent(name.toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""), name))
                        .map(other -> FaultCollector.quote(other) + " and " + FaultCollector.quote(name)))
                .limit(10)
                .toList();
    }
}

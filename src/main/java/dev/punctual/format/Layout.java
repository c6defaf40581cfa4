package dev.punctual.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The columns that one kind of table may have, the other names that they go by, and which of them it needs. */
final class Layout {
    private final Map<String, List<String>> keysByColumn = new LinkedHashMap<>();
    private final List<List<List<String>>> needs = new ArrayList<>();

    /** A table that needs all these columns, under these names. */
    static Layout of(String... columns) {
        Layout layout = new Layout();
        Arrays.stream(columns).forEach(column -> layout.column(column, "").need(column));
        return layout;
    }

    /** What is left of a title once case, spaces and punctuation are set aside. */
    static String key(String title) {
        StringBuilder key = new StringBuilder();
        title.codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** The synonyms are keys separated by spaces. If a header has several, the earliest here wins. */
    Layout column(String name, String synonyms) {
        keysByColumn.put(name, List.of((key(name) + " " + synonyms).strip().split(" ")));
        return this;
    }

    /** A column that goes by this title and no other. */
    Layout only(String name, String title) {
        keysByColumn.put(name, List.of(key(title)));
        return this;
    }

    /** The table needs one of these, each of which is a column or several joined by " and ". */
    Layout need(String... choices) {
        needs.add(Arrays.stream(choices)
                .map(choice -> List.of(choice.split(" and ")))
                .toList());
        return this;
    }

    Set<String> columns() {
        return keysByColumn.keySet();
    }

    /** Where each column is among these keys. */
    Map<String, Integer> locate(List<String> keys) {
        Map<String, Integer> indices = new HashMap<>();
        keysByColumn.forEach((column, names) -> names.stream()
                .filter(keys::contains)
                .findFirst()
                .ifPresent(name -> indices.put(column, keys.indexOf(name))));
        return indices;
    }

    /** The needs that these columns do not meet, in words. */
    List<String> lacking(Set<String> present) {
        return needs.stream()
                .filter(choices -> choices.stream().noneMatch(present::containsAll))
                .map(choices -> choices.stream()
                        .map(choice -> String.join(" and ", choice))
                        .collect(Collectors.joining(", or ")))
                .toList();
    }
}

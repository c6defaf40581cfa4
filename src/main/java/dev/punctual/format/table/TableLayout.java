package dev.punctual.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The columns that one kind of table may have, the other names that they go by, and which of them it needs. */
public final class TableLayout {
    /** What Salesforce and Dynamics 365 put round the names of fields. */
    private static final Pattern PLATFORM_AFFIX = Pattern.compile("(?i)^msdyn_|^location__|__[cs]$");

    private final Map<String, List<String>> keysByColumn = new LinkedHashMap<>();
    private final List<List<List<String>>> needs = new ArrayList<>();

    private final Set<String> userMappedKeys = new HashSet<>();

    /** A table that needs all these columns, under these names. */
    public static TableLayout of(String... columns) {
        TableLayout layout = new TableLayout();
        Arrays.stream(columns).forEach(column -> layout.column(column, "").need(column));
        return layout;
    }

    /**
     * Reduces a title to the key by which it is matched: lower case, without spaces, punctuation or platform affixes.
     */
    public static String key(String title) {
        StringBuilder key = new StringBuilder();
        PLATFORM_AFFIX
                .matcher(title)
                .replaceAll("")
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /**
     * Adds a column. Its synonyms are {@link #key keys} separated by spaces. If a header has several of them, the one
     * listed first is used. The column's own name comes before them all, unless it is listed among them.
     */
    public TableLayout column(String name, String synonyms) {
        List<String> keys = List.of(synonyms.split(" "));
        keysByColumn.put(
                name,
                keys.contains(key(name))
                        ? keys
                        : List.of((key(name) + " " + synonyms).strip().split(" ")));
        return this;
    }

    /** Adds a column that is matched by this title only. */
    public TableLayout only(String name, String title) {
        keysByColumn.put(name, List.of(key(title)));
        return this;
    }

    /** Requires the table to have one of these choices. A choice is a column, or several joined by " and ". */
    public TableLayout need(String... choices) {
        needs.add(Arrays.stream(choices)
                .map(choice -> List.of(choice.split(" and ")))
                .toList());
        return this;
    }

    /**
     * Returns a copy of this layout in which each of the user's titles matches the column named for it, and no other.
     */
    public TableLayout renamed(Map<String, String> namesByTitle) {
        TableLayout layout = new TableLayout();
        layout.needs.addAll(needs);
        namesByTitle.keySet().forEach(title -> layout.userMappedKeys.add(key(title)));
        keysByColumn.forEach((column, keys) -> {
            List<String> own = new ArrayList<>(keys);
            namesByTitle.forEach((title, name) -> {
                own.remove(key(title));
                if (keys.contains(key(name))) {
                    own.add(0, key(title));
                }
            });
            layout.keysByColumn.put(column, own);
        });
        return layout;
    }

    /** Whether the user has mapped this title to a column, or asked for it to be ignored. */
    boolean isMappedByUser(String title) {
        return userMappedKeys.contains(key(title));
    }

    boolean knows(String name) {
        return keysByColumn.values().stream().anyMatch(keys -> keys.contains(key(name)));
    }

    public Set<String> columns() {
        return keysByColumn.keySet();
    }

    /** Returns the position of each column among the keys of a header's titles. */
    Map<String, Integer> locate(List<String> keys) {
        Map<String, Integer> indices = new HashMap<>();
        keysByColumn.forEach((column, names) -> names.stream()
                .filter(keys::contains)
                .findFirst()
                .ifPresent(name -> indices.put(column, keys.indexOf(name))));
        return indices;
    }

    /** Describes, for an error message, the required columns that are not among those present. */
    List<String> lacking(Set<String> present) {
        return needs.stream()
                .filter(choices -> choices.stream().noneMatch(present::containsAll))
                .map(choices -> choices.stream()
                        .map(choice -> String.join(" and ", choice))
                        .collect(Collectors.joining(", or ")))
                .toList();
    }
}

package dev.punctual.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that one kind of table may have, the other names that they go by, and which of them it needs. */
public final class TableLayout {
    /** What Salesforce and Dynamics 365 put round the names of fields. */
    private static final Pattern PLATFORM_AFFIX = Pattern.compile("(?i)^msdyn_|^location__|__[cs]$");

    /** A column whose name begins like this holds the attribute that the rest of its name gives. */
    public static final String ATTRIBUTE = "attributes.";

    private final Map<String, List<String>> keysByColumn = new LinkedHashMap<>();
    private final List<List<List<String>>> needs = new ArrayList<>();

    /** The columns that say nothing about the kind of a table, and that only take titles which no other column has. */
    private final Set<String> extras = new HashSet<>();

    /** By the key of a title, the column that the user has mapped it to, or the empty string if it is to be ignored. */
    private final Map<String, String> userMapping = new HashMap<>();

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
     * Adds a column that many kinds of table have, such as a phone number. It plays no part in recognising a table, and
     * a title that is nearly its name is not refused as a misspelling.
     */
    public TableLayout extra(String name, String synonyms) {
        extras.add(name);
        return column(name, synonyms);
    }

    /**
     * Adds columns that no title has of itself, because their names are too vague. Only a profile or a mapping uses
     * them.
     */
    public TableLayout mappedOnly(String... names) {
        for (String name : names) {
            extras.add(name);
            keysByColumn.put(name, List.of());
        }
        return this;
    }

    public static boolean isAttribute(String column) {
        return column.startsWith(ATTRIBUTE) && column.length() > ATTRIBUTE.length();
    }

    boolean isExtra(String column) {
        return extras.contains(column) || isAttribute(column);
    }

    /**
     * Returns a copy of this layout in which each of the user's titles matches the column named for it, and no other. A
     * mapping to a column that this kind of table lacks is meant for another table, and changes nothing here.
     */
    public TableLayout renamed(Map<String, String> namesByTitle) {
        TableLayout layout = new TableLayout();
        layout.needs.addAll(needs);
        layout.extras.addAll(extras);
        keysByColumn.forEach((column, keys) -> layout.keysByColumn.put(column, new ArrayList<>(keys)));
        namesByTitle.forEach((title, name) -> (name.isEmpty() ? Optional.of("") : columnNamed(name))
                .ifPresent(column -> {
                    layout.keysByColumn.values().forEach(keys -> keys.remove(key(title)));
                    layout.userMapping.put(key(title), column);
                    if (!column.isEmpty()) {
                        layout.keysByColumn
                                .computeIfAbsent(column, attribute -> new ArrayList<>())
                                .add(0, key(title));
                    }
                }));
        return layout;
    }

    private Optional<String> columnNamed(String name) {
        if (isAttribute(name)) {
            return keysByColumn.keySet().stream().anyMatch(TableLayout::isAttribute)
                    ? Optional.of(name)
                    : Optional.empty();
        }
        return Stream.concat(
                        columns().stream().filter(column -> key(column).equals(key(name))),
                        keysByColumn.entrySet().stream()
                                .filter(column -> column.getValue().contains(key(name)))
                                .map(Map.Entry::getKey))
                .findFirst();
    }

    /** Whether the user has mapped this title to a column, or asked for it to be ignored. */
    boolean isMappedByUser(String title) {
        return userMapping.containsKey(key(title));
    }

    boolean knows(String name) {
        return columnNamed(name).isPresent();
    }

    public Set<String> columns() {
        return keysByColumn.keySet();
    }

    /** Returns the position of each column among a header's titles. */
    Map<String, Integer> locate(List<String> titles) {
        List<String> keys = titles.stream().map(TableLayout::key).toList();
        Map<String, Integer> indices = new HashMap<>();
        for (int index = 0; index < titles.size(); index++) {
            String title = titles.get(index);
            if (isAttribute(title) && !isMappedByUser(title) && knows(title)) {
                indices.putIfAbsent(title, index);
            }
        }
        for (boolean extra : List.of(false, true)) {
            keysByColumn.forEach((column, names) -> names.stream()
                    .filter(name -> isExtra(column) == extra)
                    .map(keys::indexOf)
                    .filter(index -> index >= 0 && !(extra && indices.containsValue(index)))
                    .findFirst()
                    .ifPresent(index -> indices.putIfAbsent(column, index)));
        }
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

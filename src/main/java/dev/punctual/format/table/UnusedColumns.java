package dev.punctual.format.table;

import dev.punctual.format.cell.StatusWords;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.sheet.Sheet;
import dev.punctual.format.text.FaultCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns of a table that are not used, to find those that seem to hold something that a plan depends on.
 */
final class UnusedColumns {
    /** What an unused column seems to hold. */
    enum Likeness {
        DATE("a date or a time", "earliestStart"),
        STATUS("a status", "status"),
        DURATION("a duration", "minutes");

        private final String words;
        private final String usualColumn;

        Likeness(String words, String usualColumn) {
            this.words = words;
            this.usualColumn = usualColumn;
        }
    }

    /** So many values of a column are enough to tell what it holds. */
    private static final int SAMPLED_VALUES = 20;

    /** Wider tables are not real exports, and are only looked at this far. */
    private static final int MOST_COLUMNS = 500;

    private static final Pattern DATE =
            Pattern.compile("(?i)(\\p{L}{3,9},? )?(\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./-]\\d\\d?[./-]\\d\\d|\\d\\d?["
                    + " -]\\p{L}{3,9}[ -]\\d\\d|\\d\\d?:\\d\\d|[ap]m$).*");
    private static final Pattern AMOUNT = Pattern.compile("(?i)(pt)?\\d[\\d.,: ]*([hm][a-z\\d .]*)?");
    private static final Pattern STATUS_TITLE =
            Pattern.compile(".*(status|stage|progress).*|(is)?(done|completed?|finished|closed|cancell?ed)");
    private static final Pattern DAY_TITLE = Pattern.compile("(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\d.*");
    private static final Pattern END_TITLE = Pattern.compile(".*(latest|finish|end|due|until|deadline).*");
    private static final Pattern DURATION_TITLE =
            Pattern.compile(".*(duration|hours|hrs|minutes|mins|dauer|stunden|estimate|effort|time).*|days");

    private final Header header;
    private final Map<Integer, List<String>> samples = new TreeMap<>();

    UnusedColumns(Header header) {
        this.header = header;
        List<String> titles = header.line().cells();
        ProfileTable profile = header.profile();
        List<String> keys = profile == null ? titles : profile.keys(titles);
        IntStream.range(0, Math.min(titles.size(), MOST_COLUMNS))
                .filter(index -> !titles.get(index).isEmpty()
                        && !header.indices().containsValue(index)
                        && !header.layout().isMappedByUser(titles.get(index))
                        && (profile == null || !profile.knows(keys.get(index))))
                .forEach(index -> samples.put(index, new ArrayList<>()));
    }

    void note(Sheet.Line line) {
        samples.forEach((index, values) -> {
            if (values.size() < SAMPLED_VALUES && !line.cell(index).isEmpty()) {
                values.add(FaultCollector.printable(line.cell(index)));
            }
        });
    }

    @Nullable
    Likeness likeness(int index) {
        List<String> values = samples.getOrDefault(index, List.of());
        String title = TableLayout.key(header.line().cell(index));
        if (values.isEmpty()) {
            return null;
        }
        if (DURATION_TITLE.matcher(title).matches()
                && !title.endsWith("time")
                && mostly(values, AMOUNT.asMatchPredicate())) {
            return Likeness.DURATION;
        }
        if (mostly(values, DATE.asMatchPredicate()) || DAY_TITLE.matcher(title).matches()) {
            return Likeness.DATE;
        }
        if (STATUS_TITLE.matcher(title).matches() || mostly(values, word -> StatusWords.of(word) != null)) {
            return Likeness.STATUS;
        }
        return DURATION_TITLE.matcher(title).matches() && mostly(values, AMOUNT.asMatchPredicate())
                ? Likeness.DURATION
                : null;
    }

    private static boolean mostly(List<String> values, Predicate<String> test) {
        return 2 * values.stream().filter(test).count() > values.size();
    }

    /** A sentence for each column that seems to matter, which says how to use it and how to silence the warning. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (int index : samples.keySet()) {
            Likeness likeness = likeness(index);
            String title = FaultCollector.printable(header.line().cell(index));
            if (likeness != null) {
                String usual = likeness == Likeness.DATE
                                && END_TITLE.matcher(TableLayout.key(title)).matches()
                        ? "latestStart"
                        : likeness.usualColumn;
                String column = header.layout().knows(usual) ? usual : "column";
                warnings.add("the column '" + title + "' looks like " + likeness.words
                        + ", but was NOT used. To use it, set columns (--columns) to '" + title + "=" + column
                        + "' or the like; to leave it out quietly, to '" + title + "='");
            }
        }
        return warnings;
    }
}

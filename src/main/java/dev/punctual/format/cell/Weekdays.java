package dev.punctual.format.cell;

import dev.punctual.format.table.TableLayout;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Reads the days of a roster as people write them: "Mon-Fri", "Mon, Wed", "weekdays", or the numbers of a cycle's days.
 */
public final class Weekdays {
    /** From Monday on, in English and in German. A name may be shortened to two letters or more. */
    private static final List<String> NAMES = List.of(
            "mondays",
            "tuesdays",
            "wednesdays",
            "thursdays",
            "fridays",
            "saturdays",
            "sundays",
            "montag",
            "dienstag",
            "mittwoch",
            "donnerstag",
            "freitag",
            "samstag",
            "sonntag");

    private static final Map<String, String> GROUPS = Map.of(
            "weekdays",
            "mon-fri",
            "weekend",
            "sat-sun",
            "weekends",
            "sat-sun",
            "daily",
            "mon-sun",
            "everyday",
            "mon-sun");

    private Weekdays() {}

    /** Whether the cell names weekdays, and is not a date or a number. */
    public static boolean areNamed(String cell) {
        return cell.chars().noneMatch(Character::isDigit)
                && (GROUPS.containsKey(TableLayout.key(cell)) || weekday(cell.split("[^\\p{L}]", 2)[0]) > 0);
    }

    /** The days, with 1 for Monday. A range of weekdays may run over the weekend, as "Fri-Mon" does. */
    public static Set<Integer> read(String cell) {
        Set<Integer> days = new TreeSet<>();
        String text = GROUPS.getOrDefault(TableLayout.key(cell), cell)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\h*(?:[-–]|\\bto\\b|\\bbis\\b)\\h*", "-");
        for (String part : text.split("(?:[,;/&+|\\s]|\\band\\b)+", 0)) {
            String[] ends = part.split("-", 2);
            int first = day(ends[0], cell);
            int last = day(ends[ends.length - 1], cell);
            if (last < first && !areNamed(part)) {
                throw refusal(cell);
            }
            IntStream.rangeClosed(first, last < first ? last + 7 : last)
                    .forEach(day -> days.add(last < first && day > 7 ? day - 7 : day));
        }
        if (days.isEmpty()) {
            throw refusal(cell);
        }
        return days;
    }

    private static int day(String word, String cell) {
        int day = word.matches("\\d{1,3}") ? Integer.parseInt(word) : weekday(word);
        if (day == 0) {
            throw refusal(cell);
        }
        return day;
    }

    /** Zero if the word is no weekday. */
    private static int weekday(String word) {
        String key = TableLayout.key(word);
        return IntStream.range(0, NAMES.size())
                .filter(index -> key.length() > 1 && NAMES.get(index).startsWith(key))
                .map(index -> index % 7 + 1)
                .findFirst()
                .orElse(0);
    }

    private static InvalidInputException refusal(String cell) {
        return new InvalidInputException(
                "", "must be days such as Mon-Fri, 'Mon, Wed' or 1-4, not " + FaultCollector.quote(cell));
    }
}

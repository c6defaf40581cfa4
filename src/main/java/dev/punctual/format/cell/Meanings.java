package dev.punctual.format.cell;

import dev.punctual.format.TableMeaning;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.table.Row;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads statuses, priorities and named slots: by the firm's own mapping, then by the ERP's profile, and then as common
 * words.
 */
public final class Meanings {
    /** Each priority outweighs two of the one below it. P1 is the most urgent of the numbered ones, as is usual. */
    private static final Map<String, Integer> PRIORITIES = Map.ofEntries(
            Map.entry("low", 1),
            Map.entry("normal", 3),
            Map.entry("medium", 3),
            Map.entry("moderate", 3),
            Map.entry("high", 7),
            Map.entry("veryhigh", 15),
            Map.entry("urgent", 15),
            Map.entry("critical", 15),
            Map.entry("emergency", 31),
            Map.entry("p0", 31),
            Map.entry("p1", 15),
            Map.entry("p2", 7),
            Map.entry("p3", 3),
            Map.entry("p4", 1),
            Map.entry("p5", 1));

    private static final Map<String, String> SLOTS = Map.of(
            "am",
            "08:00-12:00",
            "morning",
            "08:00-12:00",
            "pm",
            "12:00-17:00",
            "afternoon",
            "12:00-17:00",
            "allday",
            "00:00-24:00",
            "any",
            "00:00-24:00",
            "anytime",
            "00:00-24:00");

    /** Where a cell has several codes, the first of these that any of them means counts. */
    private static final List<Request.Status> FURTHEST_FIRST = List.of(
            Request.Status.CANCELLED,
            Request.Status.DONE,
            Request.Status.IN_PROGRESS,
            Request.Status.PLANNED,
            Request.Status.OPEN);

    private Meanings() {}

    /** The status of a row. Null if it has none, or one that is not known. */
    public static Request.@Nullable Status status(Row row) {
        String cell = row.text("status");
        if (cell == null) {
            return null;
        }
        ProfileTable profile = row.header().profile();
        Stream<String> words = profile != null
                        && profile.statusCodes()
                        && own(meaning(row).statuses(), cell).isEmpty()
                ? Stream.concat(Stream.of(cell), Stream.of(cell.split("[ ,;]+", 0)))
                : Stream.of(cell);
        return words.flatMap(word -> own(meaning(row).statuses(), word)
                        .or(() -> Optional.ofNullable(
                                profile == null ? null : profile.statuses().get(ProfileTable.key(word))))
                        .or(() -> Optional.ofNullable(word.equals(cell) ? StatusWords.of(word) : null))
                        .stream())
                .min(Comparator.comparingInt(FURTHEST_FIRST::indexOf))
                .orElse(null);
    }

    /** A number, or a word such as {@code urgent}, {@code 2-High} or {@code P1}. */
    public static @Nullable Integer priority(Row row, String column) {
        ProfileTable profile = row.header().profile();
        Map<String, Integer> profiles = profile == null ? Map.of() : profile.priorities();
        return row.optional(column, written -> {
            // Some programs write every number with decimals.
            String cell = written.replaceFirst("^(\\d+)[.,]00?$", "$1");
            String key = ProfileTable.key(cell);
            String word = key.replaceFirst("^\\d+", "");
            return own(meaning(row).priorities(), cell)
                    .or(() -> Stream.of(profiles.get(key), profiles.get(word), PRIORITIES.get(word))
                            .filter(Objects::nonNull)
                            .findFirst())
                    .orElseGet(() -> number(row, cell));
        });
    }

    /**
     * Says so if an ERP's priority is a number that only the firm can explain. Many firms count from 1 as the most
     * urgent.
     */
    public static Optional<String> doubtAboutPriority(Row row) {
        ProfileTable profile = row.header().profile();
        return profile != null
                        && meaning(row).priorities().isEmpty()
                        && !hasNumbers(profile.priorities())
                        && row.freeText("priority").matches("\\d+")
                ? Optional.of("a higher number was taken as a more important priority; if 1 is the most urgent,"
                        + " set priorities (--priorities) to '1=15,2=7,3=3' or the like")
                : Optional.empty();
    }

    private static boolean hasNumbers(Map<String, Integer> priorities) {
        return priorities.keySet().stream().anyMatch(word -> word.matches("\\d+"));
    }

    /** Where a mapping or a profile gives numbers another meaning, one that it lacks cannot be taken at face value. */
    private static int number(Row row, String cell) {
        ProfileTable profile = row.header().profile();
        boolean numbersAreMapped =
                hasNumbers(meaning(row).priorities()) || (profile != null && hasNumbers(profile.priorities()));
        if (numbersAreMapped || cell.codePoints().anyMatch(Character::isLetter)) {
            throw new InvalidInputException(
                    "",
                    FaultCollector.quote(cell) + Notation.AMBIGUOUS
                            + ", as it is not a known priority; set priorities (--priorities) to '"
                            + FaultCollector.printable(cell)
                            + "=3' or the like, where a higher number is more important");
        }
        return row.notation().integer(cell);
    }

    /** The times of a named slot, such as {@code 08:00-12:00} for AM. */
    public static Optional<String> slot(Row row, String word) {
        return own(meaning(row).slots(), word).or(() -> Optional.ofNullable(SLOTS.get(ProfileTable.key(word))));
    }

    /** Whether a word names a slot whose times are only the usual ones, and not the firm's own. */
    public static boolean isAssumedSlot(Row row, String word) {
        return own(meaning(row).slots(), word).isEmpty()
                && slot(row, word).filter(times -> !times.startsWith("00:00")).isPresent();
    }

    private static TableMeaning meaning(Row row) {
        return row.notation().options().meaning();
    }

    private static <V> Optional<V> own(Map<String, V> mapping, String word) {
        String key = mapping.isEmpty() ? "" : ProfileTable.key(word);
        return mapping.entrySet().stream()
                .filter(entry -> key.isEmpty()
                        ? entry.getKey().equals(word)
                        : ProfileTable.key(entry.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}

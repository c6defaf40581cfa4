package dev.punctual.model;

import dev.punctual.input.Checks;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks and copies that several records share. */
final class Fields {
    private static final Instant EARLIEST = Instant.parse("1970-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    private Fields() {}

    /** Returns an immutable sorted copy, so that equal input gives equal output in whatever order it arrived. */
    static <V> Map<String, V> sorted(Map<String, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(map));
    }

    static Set<String> sorted(Set<String> set) {
        return set.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(set));
    }

    static void checkSkills(Checks checks, Map<String, Integer> skills) {
        skills.forEach((skill, level) ->
                checks.text("skills", skill).between("skills." + skill, level, 1, Limits.MAX_SKILL_LEVEL));
    }

    static void checkLoads(Checks checks, String path, Map<String, Double> loads) {
        loads.forEach(
                (kind, amount) -> checks.text(path, kind).between(path + "." + kind, amount, 0, Limits.MAX_AMOUNT));
    }

    static void checkIds(Checks checks, String path, Set<String> ids) {
        ids.forEach(id -> checks.text(path, id));
    }

    static void checkTime(Checks checks, String path, @Nullable Instant time) {
        if (time != null && (time.isBefore(EARLIEST) || !time.isBefore(LATEST))) {
            checks.fail(path, "must be in the years 1970 to 2199, not " + time);
        }
    }

    /** Checks a text that may have several lines. The message never quotes it, as it may be about a customer. */
    static void checkFreeText(Checks checks, String path, @Nullable String text, int mostCharacters) {
        if (text != null) {
            checks.that(
                            text.length() <= mostCharacters,
                            path,
                            "must have at most " + mostCharacters + " characters, not " + text.length())
                    .that(
                            text.chars()
                                    .noneMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\r' && c != '\t'),
                            path,
                            "must not hold control characters other than line breaks and tabs");
        }
    }

    static void checkAttributes(Checks checks, Map<String, String> attributes) {
        checks.that(
                attributes.size() <= Limits.MAX_ATTRIBUTES,
                "attributes",
                "has more than " + Limits.MAX_ATTRIBUTES + " entries");
        attributes.forEach((name, text) -> checkFreeText(
                checks.text("attributes", name), "attributes." + name, text, Limits.MAX_ATTRIBUTE_LENGTH));
    }
}

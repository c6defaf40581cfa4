package dev.punctual.format;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Limits;
import dev.punctual.model.Request;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what the words in a firm's tables mean. What is stated here wins over a profile, and a profile wins over the
 * common words.
 *
 * @param profile the id of the profile to use, or {@link #NO_PROFILE}; absent if it is to be recognised from the titles
 * @param statuses the firm's own words for statuses
 * @param priorities the firm's own words or numbers for priorities
 * @param slots the firm's own names for windows, each with its times, such as {@code AM} with {@code 07:30-12:00}
 * @param partial whether rows change only the given columns of stored requests, even if they could replace them whole
 * @param ownProfiles profiles beside the built-in ones; one with the id of a built-in profile takes its place
 */
@PublicApi
public record TableMeaning(
        @Nullable String profile,
        Map<String, Request.Status> statuses,
        Map<String, Integer> priorities,
        Map<String, String> slots,
        boolean partial,
        List<ErpProfile> ownProfiles) {
    public static final String NO_PROFILE = "none";

    public static final TableMeaning DEFAULT = new TableMeaning(null, Map.of(), Map.of(), Map.of(), false, List.of());

    private static final int MOST_WORDS = 200;

    public TableMeaning {
        statuses = Collections.unmodifiableMap(new TreeMap<>(statuses));
        priorities = Collections.unmodifiableMap(new TreeMap<>(priorities));
        slots = Collections.unmodifiableMap(new TreeMap<>(slots));
        ownProfiles = List.copyOf(ownProfiles);
        Checks checks = new Checks().text("profile", profile);
        checkWords(checks, "statuses", statuses.keySet());
        checkWords(checks, "priorities", priorities.keySet());
        checkWords(checks, "slots", slots.keySet());
        priorities.forEach((word, priority) -> checks.between("priorities." + word, priority, 1, Limits.MAX_PRIORITY));
        slots.forEach((word, times) -> checks.that(
                times.matches("([01]?\\d|2[0-3]):[0-5]\\d-(([01]?\\d|2[0-3]):[0-5]\\d|24:00)"),
                "slots." + word,
                "must be like 08:00-12:00"));
        checks.throwIfAny();
    }

    private static void checkWords(Checks checks, String path, Set<String> words) {
        checks.that(words.size() <= MOST_WORDS, path, "has more than " + MOST_WORDS + " entries");
        words.forEach(word -> checks.text(path, word));
    }

    /**
     * The profiles that a table may be read by, with one's own first.
     *
     * @throws InvalidInputException if {@code profile} names none that exists
     */
    @Internal
    public List<ErpProfile> allowedProfiles() {
        Map<String, ErpProfile> byId = new LinkedHashMap<>();
        Stream.concat(ownProfiles.stream(), ErpProfile.builtIn().stream())
                .forEach(each -> byId.putIfAbsent(each.id(), each));
        if (profile == null) {
            return List.copyOf(byId.values());
        }
        if (!profile.equals(NO_PROFILE) && !byId.containsKey(profile)) {
            throw new InvalidInputException(
                    "profile",
                    FaultCollector.quote(profile) + " is not known; choose one of " + String.join(", ", byId.keySet())
                            + ", or none");
        }
        return Stream.ofNullable(byId.get(profile)).toList();
    }
}

package dev.punctual.travel.address.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A house number such as 12, 12a, 12 bis, 12-14 or 12/3.
 *
 * @param suffix the letter or word after the first number, or empty
 * @param second what follows a hyphen or a slash, or empty
 * @param length how many words it was written in
 */
public record HouseNumber(int value, String suffix, char joint, String second, int length) {
    private static final int MOST_DIGITS = 6;

    /** One building seldom spans more numbers. A wider pair is more likely a house and a flat. */
    private static final int WIDEST_RANGE = 20;

    private static final Set<String> SUFFIX_WORDS = Set.of("bis", "ter", "quater");

    /** Reads the number that the words begin with, or returns null if they begin with none. */
    public static @Nullable HouseNumber read(List<Word> words) {
        if (words.isEmpty() || !isShortNumber(words.get(0))) {
            return null;
        }
        int value = Integer.parseInt(words.get(0).plain());
        int next = 1;
        String suffix = isSuffix(words, next) ? words.get(next++).plain() : "";
        if (next < words.size() && words.get(next).part() == words.get(0).part()) {
            Word other = words.get(next);
            // In "5 - 9490 Vaduz" the hyphen comes before a postcode.
            if (other.joint() != ' '
                    && isShortNumber(other)
                    && (!other.looksLikePostcode() || spans(value, Integer.parseInt(other.plain())))) {
                next++;
                String second = other.plain()
                        + (isSuffix(words, next) ? words.get(next++).plain() : "");
                return new HouseNumber(value, suffix, other.joint(), second, next);
            }
        }
        return new HouseNumber(value, suffix, ' ', "", next);
    }

    private static boolean isShortNumber(Word word) {
        return word.isNumber() && word.plain().length() <= MOST_DIGITS;
    }

    private static boolean isSuffix(List<Word> words, int at) {
        if (at >= words.size()
                || words.get(at).isNumber()
                || words.get(at).part() != words.get(0).part()) {
            return false;
        }
        // The D of "5 D-80331 München" is a country.
        boolean prefixesPostcode = at + 1 < words.size()
                && words.get(at + 1).joint() == '-'
                && words.get(at + 1).looksLikePostcode()
                && words.get(at + 1).part() == words.get(at).part();
        String word = words.get(at).plain();
        return !prefixesPostcode && (word.length() == 1 || SUFFIX_WORDS.contains(word));
    }

    private static boolean spans(int first, int last) {
        return last > first && last - first <= WIDEST_RANGE;
    }

    /** Returns the one form that all ways of writing this number share. */
    public String key() {
        return value + suffix + (second.isEmpty() ? "" : joint + second);
    }

    /** Returns the keys of the houses in a range, such as 2, 4 and 6 for 2-6, or nothing if this is no range. */
    public List<String> members() {
        if (joint != '-') {
            return List.of();
        }
        int last = Integer.parseInt(second.replaceFirst("\\D+", ""));
        if (!spans(value, last) && (last != value || suffix.isEmpty())) {
            return List.of();
        }
        List<String> members = new ArrayList<>(List.of(value + suffix));
        int step = (last - value) % 2 == 0 ? 2 : 1;
        for (int between = value + step; between < last; between += step) {
            members.add(Integer.toString(between));
        }
        members.add(second);
        return members;
    }
}

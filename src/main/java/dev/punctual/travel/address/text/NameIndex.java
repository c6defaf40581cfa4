package dev.punctual.travel.address.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds names by any of their spellings, or in spite of one slip: a letter added, left out, replaced, or swapped with
 * its neighbour.
 *
 * <p>Two texts that are one slip apart become equal when at most one letter is taken from each. So every spelling is
 * filed under the hashes of all such shortenings, and a search compares only the few spellings that share a hash.
 */
public final class NameIndex<T> {
    /** Shorter names are one slip away from too many other words. */
    private static final int LEAST_LETTERS_FOR_A_SLIP = 4;

    private final Map<String, Set<T>> bySpelling = new HashMap<>();
    private final List<String> spellings;

    /** Few names hold a number, so this rules out most runs of words in an address without a search. */
    private final Set<String> numbersInNames = new HashSet<>();

    /** Sorted. The upper half of an entry is a hash, and the lower half a position in the list of spellings. */
    private final long[] shortenings;

    /** Indexes each value under all of its names. */
    public NameIndex(Map<T, ? extends Collection<String>> names) {
        names.forEach((value, own) -> own.forEach(name -> add(Word.split(name), value)));
        spellings = bySpelling.keySet().stream()
                .filter(spelling -> spelling.length() >= LEAST_LETTERS_FOR_A_SLIP)
                .sorted()
                .toList();
        shortenings = IntStream.range(0, spellings.size())
                .boxed()
                .flatMapToLong(position ->
                        Arrays.stream(hashes(spellings.get(position))).mapToLong(hash -> (long) hash << 32 | position))
                .sorted()
                .toArray();
    }

    private void add(List<Word> name, T value) {
        name.stream().filter(Word::isNumber).forEach(number -> numbersInNames.add(number.plain()));
        Stream.concat(Spellings.writtenOut(name).stream(), Spellings.shortened(name).stream())
                .forEach(spelling -> bySpelling
                        .computeIfAbsent(spelling, unused -> new LinkedHashSet<>(2))
                        .add(value));
    }

    /** The values that some words name as they stand, and the others that they name if they hold one slip. */
    public record Hits<T>(Set<T> exact, Set<T> slipped) {}

    public Hits<T> find(List<Word> words) {
        for (Word word : words) {
            if (word.isNumber() && !numbersInNames.contains(word.plain())) {
                return new Hits<>(Set.of(), Set.of());
            }
        }
        Set<T> exact = new LinkedHashSet<>();
        Set<T> slipped = new LinkedHashSet<>();
        for (String typed : Spellings.writtenOut(words)) {
            exact.addAll(bySpelling.getOrDefault(typed, Set.of()));
            for (int hash : hashes(typed)) {
                int found = Arrays.binarySearch(shortenings, ((long) hash << 32) - 1);
                for (int i = Math.abs(found + 1); i < shortenings.length && shortenings[i] >> 32 == hash; i++) {
                    String known = spellings.get((int) shortenings[i]);
                    if (isOneSlip(typed, known)) {
                        slipped.addAll(bySpelling.getOrDefault(known, Set.of()));
                    }
                }
            }
        }
        slipped.removeAll(exact);
        return new Hits<>(exact, slipped);
    }

    /** Returns the hash of the text without each letter in turn, and last that of the whole text. */
    private static int[] hashes(String text) {
        int[] hashes = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            hashes[i + 1] = 31 * hashes[i] + text.charAt(i);
        }
        // Each entry now holds the hash of the letters before it, to which those after it are added.
        int tail = 0;
        int power = 1;
        for (int i = text.length() - 1; i >= 0; i--) {
            hashes[i] = hashes[i] * power + tail;
            tail += text.charAt(i) * power;
            power *= 31;
        }
        return hashes;
    }

    /** A change to a digit is never a slip, since 5th Avenue is no misspelling of 6th Avenue. */
    private static boolean isOneSlip(String typed, String known) {
        int shorter = Math.min(typed.length(), known.length());
        int head = 0;
        while (head < shorter && typed.charAt(head) == known.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && typed.charAt(typed.length() - 1 - tail) == known.charAt(known.length() - 1 - tail)) {
            tail++;
        }
        String wrong = typed.substring(head, typed.length() - tail);
        String right = known.substring(head, known.length() - tail);
        boolean swapped = wrong.length() == 2 && right.equals("" + wrong.charAt(1) + wrong.charAt(0));
        return (swapped || Math.max(wrong.length(), right.length()) == 1)
                && (wrong + right).chars().noneMatch(Character::isDigit);
    }
}

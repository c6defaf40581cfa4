package dev.punctual.travel.address.match;

import dev.punctual.travel.address.index.AddressIndex;
import dev.punctual.travel.address.text.Extras;
import dev.punctual.travel.address.text.NameIndex;
import dev.punctual.travel.address.text.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** The words of an address, with every run of them that could be a street, a town or a postcode of the map. */
final class TypedAddress {
    /** Enough for "Avenue du Maréchal de Lattre de Tassigny". */
    private static final int MOST_WORDS_OF_A_NAME = 9;

    /** The words from start to just before end name one of these keys, as they stand or after one slip. */
    record Mention(int start, int end, Set<String> keys, boolean slipped) {
        boolean overlaps(BitSet taken) {
            int next = taken.nextSetBit(start);
            return next >= 0 && next < end;
        }
    }

    final List<Word> words;
    final BitSet firms;
    final BitSet flats;
    final BitSet countries;
    final List<Mention> streets = new ArrayList<>();

    /** The exact ones come first, and among those the longer ones. */
    final List<Mention> towns = new ArrayList<>();

    /** The longer ones come first. */
    final List<Mention> postcodes = new ArrayList<>();

    TypedAddress(List<Word> words, AddressIndex index) {
        this.words = words;
        firms = Extras.firms(words);
        flats = Extras.flats(words);
        countries = Extras.countries(words);
        for (int length = Math.min(words.size(), MOST_WORDS_OF_A_NAME); length > 0; length--) {
            for (int start = 0, end = length; end <= words.size(); start++, end++) {
                if (inOnePart(start, end - 1)) {
                    List<Word> run = words.subList(start, end);
                    add(streets, start, end, index.streets(run));
                    add(towns, start, end, index.towns(run));
                    if (index.postcodeCentre(Word.key(run)) != null) {
                        postcodes.add(new Mention(start, end, Set.of(Word.key(run)), false));
                    }
                }
            }
        }
        towns.sort(Comparator.comparing(Mention::slipped));
        streets.removeIf(this::isRatherATown);
    }

    private static void add(List<Mention> mentions, int start, int end, NameIndex.Hits<String> hits) {
        if (!hits.exact().isEmpty()) {
            mentions.add(new Mention(start, end, hits.exact(), false));
        }
        if (!hits.slipped().isEmpty()) {
            mentions.add(new Mention(start, end, hits.slipped(), true));
        }
    }

    /** A town's name is a street only with a house number of its own, as in a hamlet that has no named streets. */
    private boolean isRatherATown(Mention street) {
        boolean numbered = isHouseNumber(street.end) || (street.start == 1 && isHouseNumber(0));
        return !numbered
                && towns.stream()
                        .anyMatch(town -> !town.slipped && town.start <= street.start && street.end <= town.end);
    }

    private boolean isHouseNumber(int at) {
        return at < words.size() && words.get(at).isNumber() && !words.get(at).looksLikePostcode();
    }

    /** Tells whether both words exist and have no comma or line break between them. */
    boolean inOnePart(int first, int last) {
        return first >= 0
                && last < words.size()
                && words.get(first).part() == words.get(last).part();
    }
}

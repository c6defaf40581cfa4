package dev.punctual.travel.address.match;

import dev.punctual.travel.address.text.Extras;
import dev.punctual.travel.address.text.HouseNumber;
import dev.punctual.travel.address.text.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way to understand an address: some words are the street, and the rest are sorted around them. */
final class Reading {
    /** Where a house number stands among the words. */
    private record Numbered(HouseNumber number, int start, int end) {}

    final TypedAddress.Mention street;
    final @Nullable HouseNumber number;
    final boolean numberFirst;
    final List<TypedAddress.Mention> towns = new ArrayList<>();

    /** Empty if none was typed. It need not be on the map. */
    final String postcode;

    /** The positions of the words that mean nothing in this reading. */
    final BitSet unexplained = new BitSet();

    private final BitSet country = new BitSet();
    private final TypedAddress typed;

    Reading(TypedAddress typed, TypedAddress.Mention street) {
        this.typed = typed;
        this.street = street;
        BitSet taken = new BitSet();
        taken.set(street.start(), street.end());
        Numbered house = findNumber();
        number = house == null ? null : house.number;
        numberFirst = house != null && house.start < street.start();
        if (house != null) {
            taken.set(house.start, house.end);
        }
        taken.or(typed.flats);
        taken.or(typed.firms.get(0, street.start()));
        postcode = takePostcode(taken);
        takeTowns(taken);
        country.or(typed.countries);
        country.andNot(taken);
        taken.or(country);
        unexplained.set(0, typed.words.size());
        unexplained.andNot(taken);
        dropTownsWithinOtherNames();
    }

    /** A number on the street's own line wins, and one that looks like a postcode comes last. */
    private @Nullable Numbered findNumber() {
        return Stream.concat(Stream.ofNullable(numberAfter()), Stream.ofNullable(numberBefore()))
                .filter(house -> !typed.flats.get(house.start) && !isPostcode(house))
                .min(Comparator.comparing(
                                (Numbered house) -> typed.words.get(house.start).looksLikePostcode())
                        .thenComparing(house -> !typed.inOnePart(house.start, street.start())))
                .orElse(null);
    }

    private boolean isPostcode(Numbered house) {
        return typed.postcodes.stream().anyMatch(code -> code.start() == house.start)
                || (house.start >= street.end()
                        && typed.words.get(house.start).looksLikePostcode()
                        && !typed.inOnePart(street.start(), house.start));
    }

    private @Nullable Numbered numberAfter() {
        List<Word> words = typed.words;
        int digits =
                street.end() + (street.end() < words.size() && Extras.isNumberSign(words.get(street.end())) ? 1 : 0);
        HouseNumber found = HouseNumber.read(words.subList(digits, words.size()));
        return found == null ? null : new Numbered(found, street.end(), digits + found.length());
    }

    private @Nullable Numbered numberBefore() {
        // The longest number, such as 12a-14b, has four words.
        for (int start = Math.max(0, street.start() - 4); start < street.start(); start++) {
            HouseNumber found = HouseNumber.read(typed.words.subList(start, street.start()));
            if (found != null && start + found.length() == street.start()) {
                boolean signed = start > 0 && Extras.isNumberSign(typed.words.get(start - 1));
                return new Numbered(found, signed ? start - 1 : start, street.start());
            }
        }
        return null;
    }

    private String takePostcode(BitSet taken) {
        for (TypedAddress.Mention code : typed.postcodes) {
            if (!code.overlaps(taken)) {
                taken.set(code.start(), code.end());
                return code.keys().iterator().next();
            }
        }
        for (int i = typed.words.size() - 1; i >= 0; i--) {
            if (!taken.get(i) && typed.words.get(i).looksLikePostcode()) {
                taken.set(i);
                return typed.words.get(i).plain();
            }
        }
        return "";
    }

    /** A slip is assumed only if no town after the street is spelled right, and never in the name of a country. */
    private void takeTowns(BitSet taken) {
        for (TypedAddress.Mention town : typed.towns) {
            boolean needless = town.slipped()
                    && (town.overlaps(typed.countries) || towns.stream().anyMatch(other -> !isBeforeStreet(other)));
            if (!needless && !town.overlaps(taken)) {
                towns.add(town);
                taken.set(town.start(), town.end());
            }
        }
    }

    /** In "Garage Schaan, Landstrasse 5, Vaduz" the first town is part of a firm's name. */
    private void dropTownsWithinOtherNames() {
        if (towns.stream().anyMatch(town -> !isBeforeStreet(town))) {
            towns.removeIf(town -> isBeforeStreet(town) && touchesUnexplained(town));
        }
    }

    private boolean isBeforeStreet(TypedAddress.Mention mention) {
        return mention.start() < street.start();
    }

    /** Tells whether a name may be only part of what was meant, as Landstrasse is of Alte Landstrasse. */
    boolean touchesUnexplained(TypedAddress.Mention name) {
        return (typed.inOnePart(name.start() - 1, name.start()) && unexplained.get(name.start() - 1))
                || (typed.inOnePart(name.start(), name.end()) && unexplained.get(name.end()));
    }

    boolean hasUnexplainedAfterStreet() {
        return unexplained.nextSetBit(street.end()) >= 0;
    }

    boolean hasUnexplainedNumberBesideStreet() {
        return unexplained.stream()
                .anyMatch(at -> typed.words.get(at).isNumber() && typed.inOnePart(at, street.start()));
    }

    /** Tells whether a country is named by words that mean nothing else. */
    boolean namesCountry() {
        return !country.isEmpty();
    }

    boolean hasSlippedTown() {
        return towns.stream().anyMatch(TypedAddress.Mention::slipped);
    }

    String unexplainedWords() {
        return unexplained.stream()
                .mapToObj(at -> typed.words.get(at).spelled())
                .collect(Collectors.joining(" "));
    }
}

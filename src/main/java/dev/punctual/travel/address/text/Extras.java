package dev.punctual.travel.address.text;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Recognises the words of an address that do not say where the house is: a firm, a flat, a floor or a country. */
public final class Extras {
    private static final Set<String> LEGAL_FORMS =
            words("ag gmbh kg ohg anstalt stiftung est ltd limited plc llc llp inc corp sarl sas sa srl spa snc sl");

    /** These are followed by a number or a letter, as in "Flat 3". */
    private static final Set<String> FLATS = words("flat apt apartment unit suite room floor wohnung whg top stiege "
            + "tur zimmer stock etage appartement appt app bat batiment piso puerta planta interno int scala piano");

    /** These may follow a number, as in "2. OG" and "3rd floor". */
    private static final Set<String> FLOORS = words("og ug stock etage floor piso planta piano");

    private static final Set<String> ORDINALS = words("st nd rd th er e eme o a");
    private static final Set<String> NUMBER_SIGNS = words("nr no n num nummer numero number hausnummer");

    /** The codes of ISO 3166, and those from number plates that people put before a postcode. */
    private static final Set<String> COUNTRY_CODES = new HashSet<>(words("fl d a f i e b l uk usa"));

    private static final Set<String> COUNTRIES =
            new HashSet<>(words("fuerstentumliechtenstein furstentumliechtenstein england scotland wales"));

    /** Enough for "Vereinigte Arabische Emirate". */
    private static final int MOST_WORDS_OF_A_COUNTRY = 3;

    static {
        for (String code : Locale.getISOCountries()) {
            COUNTRY_CODES.add(code.toLowerCase(Locale.ROOT));
            Locale country = new Locale.Builder().setRegion(code).build();
            for (String language : words("de en fr es it")) {
                COUNTRIES.addAll(
                        Spellings.writtenOut(Word.split(country.getDisplayCountry(Locale.forLanguageTag(language)))));
            }
        }
    }

    private Extras() {}

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    public static boolean isNumberSign(Word word) {
        return NUMBER_SIGNS.contains(word.plain());
    }

    /** Marks each firm's name, from the start of its line to its legal form. */
    public static BitSet firms(List<Word> words) {
        BitSet marks = new BitSet();
        int start = 0;
        for (int i = 1; i < words.size(); i++) {
            if (words.get(i).part() != words.get(i - 1).part()
                    || words.get(i - 1).isNumber()) {
                start = i;
            } else if (LEGAL_FORMS.contains(words.get(i).plain())
                    && !words.get(start).isNumber()) {
                marks.set(start, i + 1);
            }
        }
        return marks;
    }

    /** Marks flats and floors with their numbers. */
    public static BitSet flats(List<Word> words) {
        BitSet marks = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            int number = i > 1 && ORDINALS.contains(words.get(i - 1).plain()) ? i - 2 : i - 1;
            // The 5 of "Landstrasse 5 Stock 2" is the house, so a floor's number must open its line or follow another.
            if (FLOORS.contains(word.plain())
                    && number >= 0
                    && isShortLabel(words.get(number), word)
                    && (number == 0
                            || words.get(number - 1).part() != word.part()
                            || words.get(number - 1).isNumber())) {
                marks.set(number, i + 1);
            } else if (FLATS.contains(word.plain()) && i + 1 < words.size() && isShortLabel(words.get(i + 1), word)) {
                boolean hasLetter = i + 2 < words.size()
                        && isShortLabel(words.get(i + 2), word)
                        && !words.get(i + 2).isNumber();
                marks.set(i, i + (hasLetter ? 3 : 2));
            }
        }
        return marks;
    }

    private static boolean isShortLabel(Word label, Word kind) {
        return label.part() == kind.part()
                && (label.isNumber()
                        ? !label.looksLikePostcode()
                        : label.plain().length() == 1);
    }

    /** Marks the names of countries, and their codes at the end or before a postcode. */
    public static BitSet countries(List<Word> words) {
        BitSet marks = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            if (COUNTRY_CODES.contains(words.get(i).plain())
                    && (i + 1 == words.size() || words.get(i + 1).looksLikePostcode())) {
                marks.set(i);
            }
            for (int end = i + 1; end <= Math.min(words.size(), i + MOST_WORDS_OF_A_COUNTRY); end++) {
                if (COUNTRIES.contains(Word.key(words.subList(i, end)))) {
                    marks.set(i, end);
                }
            }
        }
        return marks;
    }
}

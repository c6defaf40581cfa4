package dev.punctual.travel.address.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the ways in which one name can be written, each as letters and digits with nothing between them. */
final class Spellings {
    /** A name with many abbreviations would otherwise have thousands of readings. */
    private static final int MOST_READINGS = 24;

    /** Each entry is an abbreviation and what it can mean in German, English, French, Spanish or Italian. */
    private static final String ABBREVIATIONS = """
            str strasse street strada, st street saint sankt strasse, pl platz place plaza, g gasse, wg weg,
            dr drive doktor doctor docteur, prof professor professeur, bgm buergermeister, ob obere oberer oberes,
            unt untere unterer unteres, rd road, ave avenue, av avenue avenida, ln lane, ct court, sq square,
            cres crescent, cl close calle, ter terrace, terr terrace, gdns gardens, gr grove, hwy highway,
            pkwy parkway, cir circle, mt mount mont, n north, s south san, e east, w west, nw northwest,
            ne northeast, sw southwest, se southeast, bd boulevard, blvd boulevard, bld boulevard, bvd boulevard,
            r rue, ch chemin, chem chemin, imp impasse, rte route, all allee, fbg faubourg, qu quai, ste sainte,
            gal general, gen general, c calle carrer, avda avenida, avd avenida, pza plaza piazza, plza plaza,
            po paseo, pso paseo, ctra carretera, cno camino, urb urbanizacion, sta santa, sto santo, v via von,
            vle viale, p piazza, pzza piazza, ple piazzale, cso corso, lgo largo, vic vicolo, loc localita""";

    /** German joins these to the name, as in Landstr. and Marktpl. */
    private static final Map<String, String> ENDINGS =
            Map.of("str", "strasse", "pl", "platz", "g", "gasse", "wg", "weg");

    private static final Map<String, String> SHORT_FORMS =
            Map.of("street", "st", "road", "rd", "avenue", "ave", "boulevard", "blvd", "avenida", "avda");

    private static final Map<String, List<String>> MEANINGS = new HashMap<>();

    static {
        for (String entry : ABBREVIATIONS.split(",\\s*", -1)) {
            List<String> words = List.of(entry.split(" ", -1));
            MEANINGS.put(words.get(0), words);
        }
    }

    private Spellings() {}

    /** Returns the name as it stands and with its abbreviations written out, with ü both as u and as ue. */
    static Set<String> writtenOut(List<Word> words) {
        Set<String> spellings = new LinkedHashSet<>(readings(words, Word::spelled));
        if (words.stream().anyMatch(word -> !word.plain().equals(word.spelled()))) {
            spellings.addAll(readings(words, Word::plain));
        }
        return spellings;
    }

    /** Returns the name with its usual abbreviations, so that a slip within one, as in Landsrt., is found too. */
    static List<String> shortened(List<Word> words) {
        return Stream.<Function<Word, String>>of(Word::plain, Word::spelled)
                .map(form -> words.stream()
                        .map(form)
                        .map(word -> SHORT_FORMS.getOrDefault(word, word.replace("strasse", "str")))
                        .collect(Collectors.joining()))
                .toList();
    }

    private static List<String> readings(List<Word> words, Function<Word, String> form) {
        List<String> readings = List.of("");
        for (int i = 0; i < words.size(); i++) {
            String word = form.apply(words.get(i));
            List<String> longer = new ArrayList<>();
            append(readings, meanings(word), longer);
            if (i == 1 && words.get(0).plain().length() == 1) {
                // Italian and Spanish put a stop within an abbreviation, as in P.zza and C.so.
                append(List.of(""), MEANINGS.getOrDefault(words.get(0).plain() + word, List.of()), longer);
            }
            readings = longer.subList(0, Math.min(longer.size(), MOST_READINGS));
        }
        return readings;
    }

    private static void append(List<String> beginnings, List<String> endings, List<String> joined) {
        for (String beginning : beginnings) {
            for (String ending : endings) {
                joined.add(beginning + ending);
            }
        }
    }

    private static List<String> meanings(String word) {
        List<String> known = MEANINGS.get(word);
        if (known != null) {
            return known;
        }
        List<String> meanings = new ArrayList<>(List.of(word));
        ENDINGS.forEach((ending, full) -> {
            // The g of -weg, -ring and -berg is not the Austrian abbreviation of Gasse.
            if (word.endsWith(ending) && !word.endsWith("weg") && !word.endsWith("ring") && !word.endsWith("berg")) {
                meanings.add(word.substring(0, word.length() - ending.length()) + full);
            }
        });
        return meanings;
    }
}

package dev.punctual.travel.address.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A run of letters or of digits, in lower case and without accents.
 *
 * @param plain with ü as u
 * @param spelled with ü as ue
 * @param part counts the commas and line breaks before the word
 * @param joint the hyphen or slash that comes before the word, or else a space
 */
public record Word(String plain, String spelled, int part, char joint) {
    /** Postcodes have at least four digits in most countries, and house numbers seldom do. */
    private static final int POSTCODE_DIGITS = 4;

    /** These letters are not a base letter with an accent, so Unicode does not take them apart. */
    private static final Map<Character, String> PLAIN =
            Map.of('ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'đ', "d", 'ı', "i");

    private static final char UMLAUT = '\u0308';

    public static List<Word> split(String text) {
        String letters = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT) + " ";
        List<Word> words = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        StringBuilder spelled = new StringBuilder();
        int part = 0;
        char joint = ' ';
        for (int i = 0; i < letters.length(); i++) {
            char next = letters.charAt(i);
            int type = Character.getType(next);
            if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
                if (next == UMLAUT && !plain.isEmpty() && "aou".indexOf(letters.charAt(i - 1)) >= 0) {
                    spelled.append('e');
                }
                continue;
            }
            boolean inWord = Character.isLetterOrDigit(next);
            if (!plain.isEmpty() && (!inWord || isDigit(next) != isDigit(plain.charAt(0)))) {
                words.add(new Word(plain.toString(), spelled.toString(), part, joint));
                plain.setLength(0);
                spelled.setLength(0);
                joint = ' ';
            }
            if (inWord) {
                String letter = PLAIN.getOrDefault(next, String.valueOf(next));
                plain.append(letter);
                spelled.append(letter);
            } else if (",;|\n\r".indexOf(next) >= 0) {
                part++;
            } else if (next == '/' || type == Character.DASH_PUNCTUATION) {
                joint = next == '/' ? '/' : '-';
            }
        }
        return words;
    }

    /** Returns the words without anything between them, so that joined and split compounds are equal. */
    public static String key(List<Word> words) {
        StringBuilder key = new StringBuilder();
        words.forEach(word -> key.append(word.spelled));
        return key.toString();
    }

    public static String key(String text) {
        return key(split(text));
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    public boolean isNumber() {
        return isDigit(plain.charAt(0));
    }

    public boolean looksLikePostcode() {
        return isNumber() && plain.length() >= POSTCODE_DIGITS;
    }
}

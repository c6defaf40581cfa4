package dev.punctual.format.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the escapes, such as {@code _x000D_}, that a workbook uses for characters that XML cannot hold. */
final class TextEscapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** NUL and half of a surrogate pair are not text, and can be neither stored nor exported. */
    private static final Pattern NOT_TEXT = Pattern.compile("[\\x00\\p{Cs}]");

    private TextEscapes() {}

    /** Decodes in one pass, so that {@code _x005F_x000D_} gives the text {@code _x000D_}. */
    static String decode(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        String decoded = ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return NOT_TEXT.matcher(decoded).replaceAll("\uFFFD");
    }
}

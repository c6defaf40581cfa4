package dev.punctual.format;

import dev.punctual.input.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Turns the bytes of a text file, and the numbers in it, into what their author meant. */
final class Text {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

    private Text() {}

    /** UTF-16 if it is marked or looks so, else UTF-8 if it is valid as that, else Windows-1252. */
    static String decode(byte[] bytes) {
        String text = decodeWithMark(bytes);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decodeWithMark(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** Without white space at either end, no-break spaces included. */
    static String trim(String text) {
        return text.replace('\u00A0', ' ').strip();
    }

    /** A finite number with a decimal point or a decimal comma, and no grouping of digits. */
    static double number(String text) {
        String signed = text.replace('\u2212', '-');
        double number = NUMBER.matcher(signed).matches() ? Double.parseDouble(signed.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new InvalidInputException("", "must be a number, not " + Faults.quote(text));
        }
        return number;
    }

    static int integer(String text) {
        double number = number(text);
        if (number != (int) number) {
            throw new InvalidInputException("", "must be a whole number, not " + Faults.quote(text));
        }
        return (int) number;
    }
}

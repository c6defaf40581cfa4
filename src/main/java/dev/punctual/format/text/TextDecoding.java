package dev.punctual.format.text;

import dev.punctual.input.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decodes text files whose encoding is not stated, and tidies and parses the text in them. */
public final class TextDecoding {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

    private static final Pattern SPACES = Pattern.compile("[\\h\\v]{2,}|[\\t\\v]");

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TextDecoding() {}

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Decodes as it is read, so that a large file is never held twice. */
    public static Reader reader(byte[] bytes, Charset charset) {
        byte[] mark = "\uFEFF".getBytes(charset);
        boolean marked = mark.length > 1 && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
        int skipped = marked ? mark.length : 0;
        return new InputStreamReader(new ByteArrayInputStream(bytes, skipped, bytes.length - skipped), charset);
    }

    /**
     * Guesses the encoding: UTF-16 if the first two bytes suggest it, UTF-8 if the text is mostly valid as that, and
     * otherwise Windows-1252.
     */
    public static Charset charset(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return strayBytes(bytes) < 0 ? WINDOWS_1252 : StandardCharsets.UTF_8;
    }

    /** Returns a warning if the encoding had to be assumed or some bytes could not be decoded. */
    public static Optional<String> doubt(byte[] bytes, Charset charset) {
        if (charset.equals(WINDOWS_1252)) {
            return Optional.of("is not UTF-8, and was read as Windows-1252; if names look wrong, save it as UTF-8");
        }
        return charset.equals(StandardCharsets.UTF_8) && strayBytes(bytes) > 0
                ? Optional.of("has bytes that are not UTF-8, which were replaced")
                : Optional.empty();
    }

    /**
     * Counts the byte sequences that are not valid UTF-8. Returns -1 if they are at least as many as the continuation
     * bytes of valid characters, which suggests another encoding.
     */
    private static long strayBytes(byte[] bytes) {
        CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        long stray = 0;
        long continuations = 0;
        while (input.hasRemaining()) {
            int from = input.position();
            CoderResult result = strict.decode(input, scratch.clear(), true);
            continuations += input.position() - from - scratch.position();
            if (result.isError()) {
                stray++;
                input.position(input.position() + result.length());
            }
        }
        return stray > 0 && stray >= continuations ? -1 : stray;
    }

    /** Removes white space, including no-break spaces, from both ends. */
    public static String trim(String text) {
        return text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }

    /** Replaces line breaks and runs of white space by single spaces, and composes accents (Unicode NFC). */
    public static String oneLine(String text) {
        return Normalizer.normalize(SPACES.matcher(text).replaceAll(" "), Normalizer.Form.NFC);
    }

    /** Parses a finite number that has a decimal point or a decimal comma, and no grouping of digits. */
    public static double number(String text) {
        String signed = text.replace('\u2212', '-');
        double number = NUMBER.matcher(signed).matches() ? Double.parseDouble(signed.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw new InvalidInputException("", "must be a number, not " + FaultCollector.quote(text));
        }
        return number;
    }

    public static int integer(String text) {
        double number = number(text);
        if (number != (int) number) {
            throw new InvalidInputException("", "must be a whole number, not " + FaultCollector.quote(text));
        }
        return (int) number;
    }
}

package dev.punctual;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/** Spoils a text in one place, as a slip or a faulty export would. */
public final class Damage {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.:+/-]+");
    private static final List<String> ODD_VALUES = List.of(
            "",
            "0",
            "-1",
            "0.5",
            "1e308",
            "1e-320",
            "99999999999999999999",
            "2147483647",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "\"\"",
            "\"",
            "\"\\ud800\"",
            "\"24:00\"",
            "\"9999-12-31T24:00\"",
            "\"0000-01-01T00:00+18:00\"",
            "\"+999999999-12-31\"",
            "\"1970-01-01T00:00Z\"",
            "\"2199-12-31T22:59Z\"",
            "\n",
            ",",
            "\0");

    private final RandomGenerator random;

    public Damage(long seed) {
        random = new SplittableRandom(seed);
    }

    public byte[] of(String text) {
        if (random.nextInt(4) == 0) {
            return of(utf8(text));
        }
        var tokens = TOKEN.matcher(text).results().toList();
        var victim = tokens.get(random.nextInt(tokens.size()));
        String replacement = random.nextInt(4) == 0
                ? tokens.get(random.nextInt(tokens.size())).group()
                : ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        return utf8(text.substring(0, victim.start()) + replacement + text.substring(victim.end()));
    }

    public byte[] of(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        bytes[at] = (byte) random.nextInt();
        return random.nextInt(4) == 0 ? Arrays.copyOf(bytes, at) : bytes;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}

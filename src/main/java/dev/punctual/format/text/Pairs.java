package dev.punctual.format.text;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonValues;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads the {@code word=value} pairs, with commas between them, in which a flag or a query parameter gives a mapping.
 */
public final class Pairs {
    private Pairs() {}

    /** Reads the pairs. The example is shown in the error for a pair that has no equals sign. */
    public static <V> Map<String, V> parse(String pairs, String example, Function<String, V> value) {
        Map<String, V> values = new HashMap<>();
        for (String pair : pairs.split(",", 0)) {
            int split = pair.lastIndexOf('=');
            if (split < 1) {
                throw new InvalidInputException(
                        "", "must be like '" + example + "', not " + FaultCollector.quote(pair));
            }
            values.put(
                    pair.substring(0, split),
                    value.apply(pair.substring(split + 1).strip()));
        }
        return values;
    }

    public static Map<String, Request.Status> statuses(String pairs) {
        return parse(
                pairs,
                "Invoiced=done,Void=cancelled",
                word -> JsonValues.constant(Request.Status.class).apply(JsonBuilder.node(word)));
    }

    public static Map<String, Integer> priorities(String pairs) {
        return parse(pairs, "A=15,B=3", TextDecoding::integer);
    }

    public static Map<String, String> slots(String pairs) {
        return parse(pairs, "AM=07:30-12:00", times -> times);
    }
}

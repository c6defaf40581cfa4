package dev.punctual.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.format.text.Spelling;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Readers of single JSON values, to hand to {@link JsonFields}. None converts one JSON type to another. */
public final class JsonValues {
    private JsonValues() {}

    public static String text(JsonNode node) {
        require(node.isTextual(), "a string", node);
        String text = node.textValue();
        // Half of a surrogate pair cannot be stored or written as UTF-8.
        require(text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE), "valid Unicode", node);
        return text;
    }

    public static double number(JsonNode node) {
        require(node.isNumber(), "a number", node);
        require(Double.isFinite(node.doubleValue()), "a finite number", node);
        return node.doubleValue();
    }

    public static long wholeNumber(JsonNode node) {
        require(node.isNumber() && node.canConvertToExactIntegral(), "a whole number", node);
        require(node.canConvertToLong(), "a whole number of at most 18 digits", node);
        return node.longValue();
    }

    public static int integer(JsonNode node) {
        long number = wholeNumber(node);
        require(number == (int) number, "a whole number of at most 9 digits", node);
        return (int) number;
    }

    public static boolean bool(JsonNode node) {
        require(node.isBoolean(), "true or false", node);
        return node.booleanValue();
    }

    public static ZoneId zone(JsonNode node) {
        return IsoTimes.zone(text(node));
    }

    public static LocalDate date(JsonNode node) {
        return IsoTimes.date(text(node));
    }

    public static LocalTime timeOfDay(JsonNode node) {
        return IsoTimes.timeOfDay(text(node));
    }

    /** Reads a date-time, which is in this zone unless it has an offset. */
    public static Function<JsonNode, Instant> instant(ZoneId zone) {
        return node -> IsoTimes.instant(text(node), zone);
    }

    /** Reads a constant by its {@link JsonBuilder#code code}. */
    public static <E extends Enum<E>> Function<JsonNode, E> constant(Class<E> type) {
        Map<String, E> constants = new LinkedHashMap<>();
        EnumSet.allOf(type).forEach(constant -> constants.put(JsonBuilder.code(constant), constant));
        return node -> choice(node, constants);
    }

    public static <T> T choice(JsonNode node, Map<String, T> choices) {
        String name = text(node);
        T chosen = choices.get(name);
        if (chosen == null) {
            throw new InvalidInputException(
                    "", FaultCollector.quote(name) + " is not known; " + Spelling.hint(name, choices.keySet()));
        }
        return chosen;
    }

    /** Reads an array. If a bad element has an id, its error messages include that id. */
    public static <T> Function<JsonNode, List<T>> list(Function<JsonNode, T> element) {
        return node -> {
            require(node.isArray(), "an array", node);
            FaultCollector faults = new FaultCollector();
            List<T> values = new ArrayList<>(node.size());
            for (int index = 0; index < node.size() && !faults.full(); index++) {
                try {
                    values.add(element.apply(node.get(index)));
                } catch (InvalidInputException refusal) {
                    faults.add("[" + index + "]", naming(node.get(index).path("id"), refusal));
                }
            }
            faults.throwIfAny();
            return values;
        };
    }

    /** Reads an object whose keys are the user's own. */
    public static <T> Function<JsonNode, Map<String, T>> map(Function<JsonNode, T> value) {
        return node -> {
            require(node.isObject(), "an object", node);
            FaultCollector faults = new FaultCollector();
            Map<String, T> values = new LinkedHashMap<>();
            for (Map.Entry<String, JsonNode> entry : node.properties()) {
                try {
                    values.put(entry.getKey(), value.apply(entry.getValue()));
                } catch (InvalidInputException refusal) {
                    faults.add(FaultCollector.printable(entry.getKey()), refusal);
                }
                if (faults.full()) {
                    break;
                }
            }
            faults.throwIfAny();
            return values;
        };
    }

    public static void require(boolean holds, String expected, JsonNode node) {
        if (!holds) {
            throw new InvalidInputException("", "must be " + expected + ", not " + describe(node));
        }
    }

    private static String describe(JsonNode node) {
        return switch (node.getNodeType()) {
            case OBJECT -> "an object";
            case ARRAY -> "an array";
            case STRING -> "the string " + FaultCollector.quote(node.textValue());
            default -> FaultCollector.printable(node.asText());
        };
    }

    private static InvalidInputException naming(JsonNode id, InvalidInputException refusal) {
        if (!id.isTextual()) {
            return refusal;
        }
        String label = " (id " + FaultCollector.quote(id.textValue()) + ")";
        // An error that already names an id keeps only that one, so a shift is not also named by its technician.
        return new InvalidInputException(refusal.errors().stream()
                .map(error -> error.message().contains(" (id '")
                        ? error
                        : new InputError(error.path(), error.message() + label))
                .toList());
    }
}

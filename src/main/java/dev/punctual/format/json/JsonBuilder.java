package dev.punctual.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object, leaving out what is absent. */
public final class JsonBuilder {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Map<String, String> CODES = new ConcurrentHashMap<>();

    private final ObjectNode object = NODES.objectNode();

    /** The lowerCamel name under which a constant appears in JSON: {@code TOO_RISKY} is {@code tooRisky}. */
    public static String code(Enum<?> constant) {
        return CODES.computeIfAbsent(
                constant.name(),
                name -> Pattern.compile("_(.)")
                        .matcher(name.toLowerCase(Locale.ROOT))
                        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT)));
    }

    /**
     * Adds a field unless its value is null. The value is a tree, a string, a number, a boolean, an enum constant, a
     * date, a time of day, a zone, or a list of these.
     */
    public JsonBuilder put(String name, @Nullable Object value) {
        if (value != null) {
            object.set(name, node(value));
        }
        return this;
    }

    public <T> JsonBuilder put(String name, @Nullable T value, Function<T, ?> writer) {
        return value == null ? this : put(name, writer.apply(value));
    }

    /** Adds a field unless its value is the default that a reader assumes. */
    public JsonBuilder putUnless(String name, Object value, Object assumed) {
        return value.equals(assumed) ? this : put(name, value);
    }

    /** Adds an array unless it is empty. */
    public <T> JsonBuilder putAny(String name, Collection<T> values, Function<T, ?> writer) {
        return values.isEmpty() ? this : put(name, array(values, writer));
    }

    /** Adds an object unless it is empty. */
    public <T> JsonBuilder putAny(String name, Map<String, T> values, Function<T, ?> writer) {
        JsonBuilder entries = new JsonBuilder();
        values.forEach((key, value) -> entries.put(key, value, writer));
        return values.isEmpty() ? this : put(name, entries.build());
    }

    public ObjectNode build() {
        return object;
    }

    public static <T> ArrayNode array(Collection<T> values, Function<T, ?> writer) {
        ArrayNode array = NODES.arrayNode(values.size());
        values.forEach(value -> array.add(node(writer.apply(value))));
        return array;
    }

    public static JsonNode node(Object value) {
        if (value instanceof JsonNode tree) {
            return tree;
        }
        if (value instanceof Double number) {
            boolean whole = number == Math.rint(number) && Math.abs(number) < Integer.MAX_VALUE;
            return whole ? NODES.numberNode(number.intValue()) : NODES.numberNode(number.doubleValue());
        }
        if (value instanceof Number whole) {
            return NODES.numberNode(whole.longValue());
        }
        if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        if (value instanceof Collection<?> values) {
            return array(values, element -> element);
        }
        return NODES.textNode(value instanceof Enum<?> constant ? code(constant) : value.toString());
    }
}

package dev.punctual.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Spelling;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fields of one JSON object and reports all their faults together.
 *
 * <pre>{@code
 * JsonFields.read(node, fields -> new Skill(fields.text("id"), fields.optional("name", JsonValues::text)));
 * }</pre>
 *
 * <p>A bad field is noted and yields a stand-in, so that reading goes on; a value made from stand-ins is never
 * returned. A field that is never asked for is refused as unknown, so ask for all of them before calling anything that
 * may throw. A null is the same as an absent field.
 */
public final class JsonFields {
    private final JsonNode object;
    private final FaultCollector faults = new FaultCollector();
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> failed = new HashSet<>();
    private boolean othersIgnored;

    private JsonFields(JsonNode object) {
        this.object = object;
    }

    /**
     * Returns what the reader makes of the object, or throws with the faults of its fields and of the value's
     * constructor.
     */
    public static <T> T read(JsonNode node, Function<JsonFields, T> reader) {
        JsonValues.require(node.isObject(), "an object", node);
        JsonFields fields = new JsonFields(node);
        T value;
        try {
            value = reader.apply(fields);
        } catch (InvalidInputException refusal) {
            fields.refuseUnknown();
            refusal.errors().stream()
                    .filter(error -> !fields.comesFromStandIn(error))
                    .forEach(error -> fields.faults.add(error.path(), error.message()));
            throw fields.faults.refusal();
        }
        fields.refuseUnknown();
        fields.faults.throwIfAny();
        return value;
    }

    /** Works like {@link #read}, but ignores the fields that the reader does not ask for. */
    public static <T> T readSome(JsonNode node, Function<JsonFields, T> reader) {
        return read(node, fields -> {
            fields.ignoreOthers();
            return reader.apply(fields);
        });
    }

    public boolean has(String name) {
        asked.add(name);
        return object.hasNonNull(name);
    }

    public <T> @Nullable T optional(String name, Function<JsonNode, T> reader) {
        if (!has(name)) {
            return null;
        }
        T value = faults.attempt(name, () -> reader.apply(object.get(name)));
        if (value == null) {
            failed.add(name);
        }
        return value;
    }

    public <T> T optional(String name, Function<JsonNode, T> reader, T fallback) {
        return Objects.requireNonNullElse(optional(name, reader), fallback);
    }

    /**
     * Reads a required field. If it is missing or bad, notes the fault and returns {@code standIn}, which is any value
     * that lets reading go on.
     */
    public <T> T required(String name, Function<JsonNode, T> reader, T standIn) {
        if (!has(name)) {
            fail(name, "is required");
        }
        return optional(name, reader, standIn);
    }

    /** A required string. */
    public String text(String name) {
        return required(name, JsonValues::text, "?");
    }

    /** A required number. */
    public double number(String name) {
        return required(name, JsonValues::number, 1.0);
    }

    /** A required whole number. */
    public int integer(String name) {
        return required(name, JsonValues::integer, 1);
    }

    /** A required date-time, which is in this zone unless it has an offset. */
    public Instant instant(String name, ZoneId zone) {
        return required(name, JsonValues.instant(zone), Instant.EPOCH);
    }

    /** An id that is required unless the context, such as a URL, implies it; if both give one, they must agree. */
    public String id(String name, @Nullable String implied) {
        if (implied == null) {
            return text(name);
        }
        String stated = optional(name, JsonValues::text, implied);
        if (!stated.equals(implied)) {
            fail(
                    name,
                    "must be " + FaultCollector.quote(implied) + " here, or left out, not "
                            + FaultCollector.quote(stated));
        }
        return implied;
    }

    /** An array, empty if absent. */
    public <T> List<T> list(String name, Function<JsonNode, T> element) {
        return optional(name, JsonValues.list(element), List.of());
    }

    /** An object with the user's own keys, empty if absent. */
    public <T> Map<String, T> map(String name, Function<JsonNode, T> value) {
        return optional(name, JsonValues.map(value), Map.of());
    }

    public void fail(String name, String message) {
        failed.add(name);
        faults.add(name, message);
    }

    /** Stops the fields that were not asked for from being refused as unknown. */
    public void ignoreOthers() {
        othersIgnored = true;
    }

    private void refuseUnknown() {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String name = field.getKey();
            if (!othersIgnored && !asked.contains(name) && !faults.full()) {
                faults.add(FaultCollector.printable(name), "is not a known field; " + Spelling.hint(name, asked));
            }
        }
    }

    /**
     * Whether a constructor's error may have been caused by the stand-in of a bad field. Such an error would mislead,
     * and the field's own fault is already reported.
     */
    private boolean comesFromStandIn(InputError error) {
        return failed.stream()
                .anyMatch(name -> error.path().isEmpty()
                        || error.path().startsWith(name)
                        || error.message().contains(name));
    }
}

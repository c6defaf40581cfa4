package dev.punctual.format.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.table.Row;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is written in JSON, described in OpenAPI, and read from a table.
 *
 * @param schema its JSON Schema, as the OpenAPI document gives it
 * @param cellReader reads it from the named column of a row; absent if it does not fit in one cell
 */
public record ValueType<V>(
        ObjectNode schema,
        BiFunction<JsonNode, ZoneId, V> jsonReader,
        BiFunction<V, ZoneId, Object> jsonWriter,
        @Nullable CellReader<V> cellReader) {

    /** Reads a value from one column of a row. */
    public interface CellReader<V> {
        /** Returns the value, or null if the cell is empty or bad. The fault of a bad cell is noted on the row. */
        @Nullable
        V read(Row row, String column);
    }

    /** A string, number, boolean, date or constant, which JSON holds as it is. */
    static <V> ValueType<V> scalar(ObjectNode schema, Function<JsonNode, V> reader) {
        return new ValueType<>(schema, (node, zone) -> reader.apply(node), (value, zone) -> value, null);
    }

    /** A JSON object that the OpenAPI document describes under this name. */
    static <V> ValueType<V> object(
            String schemaName, BiFunction<JsonNode, ZoneId, V> reader, BiFunction<V, ZoneId, Object> writer) {
        return new ValueType<>(named(schemaName), reader, writer, null);
    }

    static ObjectNode named(String schemaName) {
        return new JsonBuilder()
                .put("$ref", "#/components/schemas/" + schemaName)
                .build();
    }

    static ObjectNode ofType(String jsonType) {
        return new JsonBuilder().put("type", jsonType).build();
    }

    ValueType<V> inCell(CellReader<V> reader) {
        return new ValueType<>(schema, jsonReader, jsonWriter, reader);
    }

    /** Returns the type of an array of this type's values. */
    ValueType<List<V>> list() {
        return new ValueType<>(
                ofType("array").set("items", schema),
                (node, zone) -> JsonValues.list(element -> jsonReader.apply(element, zone))
                        .apply(node),
                (values, zone) -> JsonBuilder.array(values, value -> jsonWriter.apply(value, zone)),
                null);
    }

    /** Returns the type of an array of this type's values in which order and repeats do not matter. */
    ValueType<Set<V>> set() {
        ValueType<List<V>> list = list();
        return new ValueType<>(
                list.schema,
                (node, zone) -> new HashSet<>(list.jsonReader.apply(node, zone)),
                (values, zone) -> list.jsonWriter.apply(List.copyOf(values), zone),
                null);
    }

    /** Returns the type of a JSON object that maps the user's own keys to this type's values. */
    ValueType<Map<String, V>> byName() {
        return new ValueType<>(
                ofType("object").set("additionalProperties", schema),
                (node, zone) ->
                        JsonValues.map(value -> jsonReader.apply(value, zone)).apply(node),
                (values, zone) -> {
                    JsonBuilder object = new JsonBuilder();
                    values.forEach((key, value) -> object.put(key, jsonWriter.apply(value, zone)));
                    return object.build();
                },
                null);
    }
}

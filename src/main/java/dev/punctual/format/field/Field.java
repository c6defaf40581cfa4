package dev.punctual.format.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.table.Row;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field of a record {@code R}, which is made by a builder {@code B}.
 *
 * @param setter absent if the builder needs the value from the start, as it does an id. The record's reader reads those itself
 * @param description for the OpenAPI document; it may be empty
 * @param columnSynonyms present if a table has a column for just this field: its other titles, as {@link TableLayout#column} takes them
 * @param alwaysWritten whether JSON has the field even when it has its default value
 */
public record Field<R, B, V>(
        String name,
        ValueType<V> type,
        Function<R, @Nullable V> getter,
        @Nullable BiConsumer<B, V> setter,
        String description,
        @Nullable String columnSynonyms,
        boolean alwaysWritten) {

    static <R, B, V> Field<R, B, V> optional(
            String name, ValueType<V> type, Function<R, @Nullable V> getter, BiConsumer<B, V> setter) {
        return new Field<>(name, type, getter, setter, "", null, false);
    }

    static <R, B, V> Field<R, B, V> required(String name, ValueType<V> type, Function<R, @Nullable V> getter) {
        return new Field<>(name, type, getter, null, "", null, true);
    }

    Field<R, B, V> described(String text) {
        return new Field<>(name, type, getter, setter, text, columnSynonyms, alwaysWritten);
    }

    /** With a table column of the field's name, which also goes by these titles. */
    Field<R, B, V> column(String... synonyms) {
        Objects.requireNonNull(type.cellReader(), () -> "The value of '" + name + "' does not fit in one cell.");
        return new Field<>(name, type, getter, setter, description, String.join(" ", synonyms), alwaysWritten);
    }

    Field<R, B, V> evenIfDefault() {
        return new Field<>(name, type, getter, setter, description, columnSynonyms, true);
    }

    void readJson(JsonFields json, ZoneId zone, B builder) {
        if (setter != null) {
            set(builder, json.optional(name, node -> type.jsonReader().apply(node, zone)));
        }
    }

    void readCell(Row row, B builder) {
        if (columnSynonyms != null) {
            set(builder, Objects.requireNonNull(type.cellReader()).read(row, name));
        }
    }

    private void set(B builder, @Nullable V value) {
        if (setter != null && value != null) {
            setter.accept(builder, value);
        }
    }

    void writeJson(R record, R defaults, ZoneId zone, JsonBuilder json) {
        V value = getter.apply(record);
        if (value != null && (alwaysWritten || !value.equals(getter.apply(defaults)))) {
            json.put(name, type.jsonWriter().apply(value, zone));
        }
    }

    ObjectNode schema() {
        ObjectNode schema = type.schema().deepCopy();
        return description.isEmpty() ? schema : schema.put("description", description);
    }
}

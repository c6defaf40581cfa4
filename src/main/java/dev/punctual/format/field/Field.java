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
 * One field of a record of type {@code R}, whose builder is of type {@code B}.
 *
 * @param setter absent if the value is needed to create the builder, as an id is; the record's reader then reads the
 *     field itself
 * @param description the field's text in the OpenAPI document, which may be empty
 * @param columnSynonyms the other titles of the field's table column, as {@link TableLayout#column} takes them; absent
 *     if the field has no column of its own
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

    /** Gives the field a table column, whose title is the field's name or one of these synonyms. */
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

    void readCell(Row row, R defaults, B builder) {
        if (columnSynonyms != null && row.has(name)) {
            set(builder, Objects.requireNonNull(type.cellReader()).read(row, name));
        } else if (columnSynonyms != null && setter != null && row.clears(name)) {
            setter.accept(builder, getter.apply(defaults));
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

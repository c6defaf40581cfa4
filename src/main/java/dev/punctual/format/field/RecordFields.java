package dev.punctual.format.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import java.time.ZoneId;
import java.util.List;

/**
 * All the fields of one kind of record, in the order in which JSON has them.
 *
 * <p>{@link RequestFields} and {@link ShiftFields} each declare one instance as a constant. The JSON readers and
 * writers, the table readers and the OpenAPI document all go through that instance, so a field that is declared there
 * appears in each of them. To read a record, the caller creates a builder from the required fields, has
 * {@link #readJson} or {@link #readCells} set the others, and builds it.
 *
 * <p>Do not reorder the fields. A stored record's digest is computed from its JSON, so a new order would make every
 * stored record look changed. Adding a field is safe, because the JSON leaves out a field that has its default value.
 *
 * @param defaults a record with none of the optional fields set
 */
public record RecordFields<R, B>(R defaults, List<Field<R, B, ?>> fields) {
    /** Sets the optional fields that the JSON has. */
    public B readJson(JsonFields json, ZoneId zone, B builder) {
        fields.forEach(field -> field.readJson(json, zone, builder));
        return builder;
    }

    public ObjectNode writeJson(R record, ZoneId zone) {
        JsonBuilder json = new JsonBuilder();
        fields.forEach(field -> field.writeJson(record, defaults, zone, json));
        return json.build();
    }

    /**
     * Returns a table layout with the fields that have a column of their own. The table's class adds the other columns.
     */
    public TableLayout layout() {
        TableLayout layout = new TableLayout();
        for (Field<R, B, ?> field : fields) {
            if (field.columnSynonyms() != null) {
                layout.column(field.name(), field.columnSynonyms());
            }
        }
        return layout;
    }

    /** Sets the fields that have a column of their own from the cells of a row. */
    public B readCells(Row row, B builder) {
        fields.forEach(field -> field.readCell(row, defaults, builder));
        return builder;
    }

    /** The {@code properties} of the record's OpenAPI schema. */
    public ObjectNode schemaProperties() {
        JsonBuilder properties = new JsonBuilder();
        fields.forEach(field -> properties.put(field.name(), field.schema()));
        return properties.build();
    }
}

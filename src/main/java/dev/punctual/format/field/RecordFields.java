package dev.punctual.format.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import java.time.ZoneId;
import java.util.List;

/**
 * All fields of one kind of record, in the order in which JSON has them.
 *
 * <p>A stored record's digest is taken over its JSON, and a field with its default value is left out of that. So adding a field
 * keeps every stored digest, but putting the existing ones in another order would make each stored record look changed.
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

    /** A layout with the fields that have a column to themselves. A table adds the columns of the others. */
    public TableLayout layout() {
        TableLayout layout = new TableLayout();
        for (Field<R, B, ?> field : fields) {
            if (field.columnSynonyms() != null) {
                layout.column(field.name(), field.columnSynonyms());
            }
        }
        return layout;
    }

    /** Sets the fields that have a column to themselves. */
    public B readCells(Row row, B builder) {
        fields.forEach(field -> field.readCell(row, builder));
        return builder;
    }

    /** The {@code properties} of the record's OpenAPI schema. */
    public ObjectNode schemaProperties() {
        JsonBuilder properties = new JsonBuilder();
        fields.forEach(field -> properties.put(field.name(), field.schema()));
        return properties.build();
    }
}

package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.Technician;
import org.jspecify.annotations.Nullable;

/** A technician in JSON, without shifts. */
public final class TechnicianJson {
    private TechnicianJson() {}

    /** Reads a technician. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static Technician read(JsonNode node, @Nullable String id) {
        return JsonFields.read(node, fields -> read(fields, fields.id("id", id)));
    }

    public static Technician read(JsonFields fields, String id) {
        return new Technician(
                id,
                fields.optional("name", JsonValues::text),
                SkillJson.readLevels(fields),
                fields.map("attributes", JsonValues::text));
    }

    public static ObjectNode write(Technician technician) {
        return new JsonBuilder()
                .put("id", technician.id())
                .put("name", technician.name())
                .putAny("skills", technician.skills(), level -> level)
                .putAny("attributes", technician.attributes(), text -> text)
                .build();
    }
}

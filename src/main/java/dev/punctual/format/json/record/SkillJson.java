package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.Skill;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A skill in JSON. */
public final class SkillJson {
    private SkillJson() {}

    /** Reads a skill. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static Skill read(JsonNode node, @Nullable String id) {
        return JsonFields.read(
                node, fields -> new Skill(fields.id("id", id), fields.optional("name", JsonValues::text)));
    }

    public static ObjectNode write(Skill skill) {
        return new JsonBuilder().put("id", skill.id()).put("name", skill.name()).build();
    }

    /** Reads the levels held or needed: an object of levels by skill, or an array of skills at level 1. */
    static Map<String, Integer> readLevels(JsonFields fields) {
        return fields.optional("skills", SkillJson::levels, Map.of());
    }

    public static Map<String, Integer> levels(JsonNode node) {
        return node.isArray()
                ? JsonValues.list(JsonValues::text).apply(node).stream()
                        .distinct()
                        .collect(Collectors.toMap(skill -> skill, skill -> 1))
                : JsonValues.map(JsonValues::integer).apply(node);
    }
}

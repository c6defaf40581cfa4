package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.ServiceType;
import org.jspecify.annotations.Nullable;

/** A service type in JSON. */
public final class ServiceTypeJson {
    private ServiceTypeJson() {}

    /** Reads a service type. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static ServiceType read(JsonNode node, @Nullable String id) {
        return JsonFields.read(
                node,
                fields -> new ServiceType(
                        fields.id("id", id),
                        fields.optional("name", JsonValues::text),
                        SkillJson.readLevels(fields),
                        fields.optional("duration", DistributionJson::read),
                        fields.map("technicianDurations", DistributionJson::read)));
    }

    public static ObjectNode write(ServiceType type) {
        return new JsonBuilder()
                .put("id", type.id())
                .put("name", type.name())
                .putAny("skills", type.skills(), level -> level)
                .put("duration", type.duration(), DistributionJson::write)
                .putAny("technicianDurations", type.technicianDurations(), DistributionJson::write)
                .build();
    }
}

package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request in JSON. */
public final class RequestJson {
    private RequestJson() {}

    /** With an id, such as the one in a URL, the JSON need not have its own. */
    public static Request read(JsonNode node, @Nullable String id, ZoneId zone) {
        return JsonFields.read(
                node,
                fields -> Request.builder(
                                readId(fields, id),
                                fields.required("location", LocationJson::read, LocationJson.STAND_IN))
                        .name(fields.optional("name", JsonValues::text))
                        .serviceType(fields.optional("serviceType", JsonValues::text))
                        .skills(SkillJson.readLevels(fields))
                        .priority(fields.optional("priority", JsonValues::integer, 1))
                        .optional(fields.optional("optional", JsonValues::bool, false))
                        .windows(fields.list("windows", window -> WindowJson.read(window, zone)))
                        .duration(fields.optional("duration", DistributionJson::read))
                        .technicianDurations(fields.map("technicianDurations", DistributionJson::read))
                        .requiredTechnicians(ids(fields, "requiredTechnicians"))
                        .preferredTechnicians(ids(fields, "preferredTechnicians"))
                        .excludedTechnicians(ids(fields, "excludedTechnicians"))
                        .dueDate(fields.optional("dueDate", JsonValues::date))
                        .costPerDayLate(fields.optional("costPerDayLate", JsonValues::number, 0.0))
                        .latenessWeight(fields.optional("latenessWeight", JsonValues::number, 1.0))
                        .maxLateProbability(fields.optional("maxLateProbability", JsonValues::number))
                        .pin(fields.optional("pin", pin -> readPin(pin, zone)))
                        .after(ids(fields, "after"))
                        .demand(fields.map("demand", JsonValues::number))
                        .status(fields.optional("status", JsonValues.constant(Request.Status.class)))
                        .build());
    }

    /** What a server adds to a request is passed over, so that its answer can be sent again as it is. */
    private static String readId(JsonFields fields, @Nullable String id) {
        List.of("promise", "hold", "own").forEach(fields::has);
        return fields.id("id", id);
    }

    private static Set<String> ids(JsonFields fields, String name) {
        return new HashSet<>(fields.list(name, JsonValues::text));
    }

    private static Pin readPin(JsonNode node, ZoneId zone) {
        return JsonFields.read(
                node,
                fields -> new Pin(
                        fields.optional("technicianId", JsonValues::text),
                        fields.optional("start", JsonValues.instant(zone))));
    }

    public static ObjectNode write(Request request, ZoneId zone) {
        return new JsonBuilder()
                .put("id", request.id())
                .put("name", request.name())
                .put("status", request.status())
                .put("location", request.location(), LocationJson::write)
                .put("serviceType", request.serviceType())
                .putAny("skills", request.skills(), level -> level)
                .put("priority", request.priority())
                .putUnless("optional", request.optional(), false)
                .putAny(
                        "windows",
                        request.windows(),
                        window -> WindowJson.write(window, zone).build())
                .put("duration", request.duration(), DistributionJson::write)
                .putAny("technicianDurations", request.technicianDurations(), DistributionJson::write)
                .putAny("requiredTechnicians", request.requiredTechnicians(), id -> id)
                .putAny("preferredTechnicians", request.preferredTechnicians(), id -> id)
                .putAny("excludedTechnicians", request.excludedTechnicians(), id -> id)
                .put("dueDate", request.dueDate())
                .putUnless("costPerDayLate", request.costPerDayLate(), 0.0)
                .putUnless("latenessWeight", request.latenessWeight(), 1.0)
                .put("maxLateProbability", request.maxLateProbability())
                .put(
                        "pin",
                        request.pin(),
                        pin -> new JsonBuilder()
                                .put("technicianId", pin.technicianId())
                                .put("start", pin.start(), start -> IsoTimes.format(start, zone))
                                .build())
                .putAny("after", request.after(), id -> id)
                .putAny("demand", request.demand(), amount -> amount)
                .build();
    }
}

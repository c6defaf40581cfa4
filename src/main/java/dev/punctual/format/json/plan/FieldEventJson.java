package dev.punctual.format.json.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.FieldEvent;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/** Reports from the field in JSON. */
public final class FieldEventJson {
    private FieldEventJson() {}

    /** Reads one event or an array of them. */
    public static List<FieldEvent> readAll(JsonNode node, ZoneId zone) {
        return node.isArray() ? JsonValues.list(event -> read(event, zone)).apply(node) : List.of(read(node, zone));
    }

    private static FieldEvent read(JsonNode node, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            FieldEvent.Type type = fields.optional("type", JsonValues.constant(FieldEvent.Type.class));
            Instant time = fields.instant("time", zone);
            String requestId = fields.optional("requestId", JsonValues::text);
            String technicianId = fields.optional("technicianId", JsonValues::text);
            Instant until = fields.optional("until", JsonValues.instant(zone));
            FieldEvent.Reason reason = fields.optional("reason", JsonValues.constant(FieldEvent.Reason.class));
            if (type == null) {
                throw new InvalidInputException("type", "is required");
            }
            return new FieldEvent(type, time, requestId, technicianId, until, reason);
        });
    }

    public static JsonBuilder write(FieldEvent event, ZoneId zone, JsonBuilder json) {
        return json.put("type", event.type())
                .put("time", IsoTimes.format(event.time(), zone))
                .put("requestId", event.requestId())
                .put("technicianId", event.technicianId())
                .put("until", event.until(), until -> IsoTimes.format(until, zone))
                .put("reason", event.reason());
    }
}

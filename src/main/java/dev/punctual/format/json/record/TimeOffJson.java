package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.roster.TimeOff;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Time off in JSON. It consists of whole days, so the zone makes no difference to it. */
public final class TimeOffJson {
    private TimeOffJson() {}

    /** Reads time off. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static TimeOff read(JsonNode node, @Nullable String id, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            String ownId = fields.id("id", id);
            String technicianId = fields.optional("technicianId", JsonValues::text);
            LocalDate firstDate = fields.required("firstDate", JsonValues::date, LocalDate.EPOCH);
            return new TimeOff(
                    ownId,
                    technicianId,
                    firstDate,
                    fields.optional("lastDate", JsonValues::date, firstDate),
                    fields.optional("name", JsonValues::text));
        });
    }

    public static ObjectNode write(TimeOff off, ZoneId zone) {
        return new JsonBuilder()
                .put("id", off.id())
                .put("technicianId", off.technicianId())
                .put("firstDate", off.firstDate())
                .put("lastDate", off.lastDate())
                .put("name", off.name())
                .build();
    }
}

package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.field.ShiftFields;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.model.Shift;
import dev.punctual.travel.Location;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A shift in JSON. */
public final class ShiftJson {
    private ShiftJson() {}

    /** Reads a shift. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static Shift read(JsonNode node, @Nullable String id, ZoneId zone) {
        return read(node, id, null, zone);
    }

    public static Shift read(JsonNode node, @Nullable String id, @Nullable String technicianId, ZoneId zone) {
        return read(node, id, technicianId, zone, null);
    }

    /** Reads a shift that may leave out {@code from} if a {@code startPlace} is given to stand in for it. */
    public static Shift read(
            JsonNode node,
            @Nullable String id,
            @Nullable String technicianId,
            ZoneId zone,
            @Nullable Location startPlace) {
        return JsonFields.read(node, fields -> {
            Shift.Builder shift = Shift.builder(
                    fields.id("id", id),
                    fields.id("technicianId", technicianId),
                    fields.instant("start", zone),
                    fields.instant("end", zone),
                    startPlace == null
                            ? fields.required("from", LocationJson::read, LocationJson.STAND_IN)
                            : fields.optional("from", LocationJson::read, startPlace));
            return ShiftFields.ALL.readJson(fields, zone, shift).build();
        });
    }

    public static ObjectNode write(Shift shift, ZoneId zone) {
        return ShiftFields.ALL.writeJson(shift, zone);
    }
}

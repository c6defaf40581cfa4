package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Shift;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A shift in JSON. */
public final class ShiftJson {
    private ShiftJson() {}

    /** With an id, such as the one in a URL, the JSON need not have its own. */
    public static Shift read(JsonNode node, @Nullable String id, ZoneId zone) {
        return read(node, id, null, zone);
    }

    public static Shift read(JsonNode node, @Nullable String id, @Nullable String technicianId, ZoneId zone) {
        return JsonFields.read(
                node,
                fields -> Shift.builder(
                                fields.id("id", id),
                                fields.id("technicianId", technicianId),
                                fields.instant("start", zone),
                                fields.instant("end", zone),
                                fields.required("from", LocationJson::read, LocationJson.STAND_IN))
                        .to(fields.optional("to", LocationJson::read))
                        .openEnd(fields.optional("openEnd", JsonValues::bool, false))
                        .breaks(fields.list("breaks", rest -> readBreak(rest, zone)))
                        .absences(fields.list("absences", absence -> readAbsence(absence, zone)))
                        .capacity(fields.map("capacity", JsonValues::number))
                        .maxVisits(fields.optional("maxVisits", JsonValues::integer))
                        .maxTravelMinutes(fields.optional("maxTravelMinutes", JsonValues::number))
                        .maxDutyMinutes(fields.optional("maxDutyMinutes", JsonValues::number))
                        .fixedCost(fields.optional("fixedCost", JsonValues::number, 0.0))
                        .build());
    }

    private static Break readBreak(JsonNode node, ZoneId zone) {
        return JsonFields.read(node, fields -> {
            double minutes = fields.number("minutes");
            return new Break(WindowJson.read(fields, node, zone), minutes);
        });
    }

    private static Absence readAbsence(JsonNode node, ZoneId zone) {
        return JsonFields.read(node, fields -> new Absence(fields.instant("start", zone), fields.instant("end", zone)));
    }

    public static ObjectNode write(Shift shift, ZoneId zone) {
        return new JsonBuilder()
                .put("id", shift.id())
                .put("technicianId", shift.technicianId())
                .put("start", IsoTimes.format(shift.start(), zone))
                .put("end", IsoTimes.format(shift.end(), zone))
                .put("from", shift.from(), LocationJson::write)
                .put("to", shift.to(), LocationJson::write)
                .putUnless("openEnd", shift.openEnd(), false)
                .putAny(
                        "breaks",
                        shift.breaks(),
                        rest -> WindowJson.write(rest.window(), zone)
                                .put("minutes", rest.minutes())
                                .build())
                .putAny(
                        "absences",
                        shift.absences(),
                        absence -> new JsonBuilder()
                                .put("start", IsoTimes.format(absence.start(), zone))
                                .put("end", IsoTimes.format(absence.end(), zone))
                                .build())
                .putAny("capacity", shift.capacity(), amount -> amount)
                .put("maxVisits", shift.maxVisits())
                .put("maxTravelMinutes", shift.maxTravelMinutes())
                .put("maxDutyMinutes", shift.maxDutyMinutes())
                .putUnless("fixedCost", shift.fixedCost(), 0.0)
                .build();
    }
}

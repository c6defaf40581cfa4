package dev.punctual.format.json.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.planning.PlanChanges;
import java.time.ZoneId;
import java.util.function.Function;

/** The changes between two plans in JSON. */
public final class PlanChangesJson {
    private PlanChangesJson() {}

    public static JsonBuilder write(PlanChanges changes, ZoneId zone, JsonBuilder json) {
        Function<PlanChanges.Slot, JsonNode> slots = slot -> new JsonBuilder()
                .put("technicianId", slot.technicianId())
                .put("shiftId", slot.shiftId())
                .put("start", IsoTimes.format(slot.start(), zone))
                .put(
                        "window",
                        slot.window(),
                        window -> WindowJson.write(window, zone).build())
                .build();
        return json.put("unchanged", changes.unchanged())
                .put("technicianIds", changes.technicianIds())
                .put(
                        "changes",
                        JsonBuilder.array(
                                changes.changes(),
                                change -> new JsonBuilder()
                                        .put("requestId", change.requestId())
                                        .put("kind", change.kind())
                                        .put("before", change.before(), slots)
                                        .put("after", change.after(), slots)
                                        .build()));
    }
}

package dev.punctual.rest.order;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.planning.field.Attempt;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.Function;

/** Work orders in JSON. */
public final class OrderJson {
    private OrderJson() {}

    /**
     * Writes the request with its promise as its window and its hold as its pin. The ERP's values for those fields go
     * under {@code own}.
     */
    public static ObjectNode write(WorkOrder order, ZoneId zone) {
        ObjectNode shown = RequestJson.write(EffectiveRequest.shown(order), zone);
        JsonBuilder added = new JsonBuilder()
                .put("promise", order.promise(), promise -> write(promise, zone))
                .put("hold", order.hold(), hold -> write(hold, zone));
        if (order.promise() != null || order.hold() != null) {
            added.put(
                    "own",
                    RequestJson.write(order.erp().request(), zone).retain("windows", "maxLateProbability", "pin"));
        }
        return shown.setAll(added.build());
    }

    static ObjectNode write(Promise promise, ZoneId zone) {
        return new JsonBuilder()
                .put("window", WindowJson.write(promise.window(), zone).build())
                .put("maxLateProbability", promise.maxLateProbability())
                .put("source", promise.source())
                .put("madeAt", IsoTimes.format(promise.made().at(), zone))
                .put("broken", promise.broken())
                .build();
    }

    public static ObjectNode write(Hold hold, ZoneId zone) {
        return new JsonBuilder()
                .put("technicianId", hold.technicianId())
                .put("day", hold.day())
                .put("madeAt", IsoTimes.format(hold.made().at(), zone))
                .build();
    }

    public static ObjectNode write(Placement visit, ZoneId zone) {
        return new JsonBuilder()
                .put("technicianId", visit.technicianId())
                .put("shiftId", visit.shiftId())
                .put("start", IsoTimes.format(visit.start(), zone))
                .put(
                        "window",
                        visit.window(),
                        window -> WindowJson.write(window, zone).build())
                .build();
    }

    static ObjectNode write(Attempt attempt, ZoneId zone) {
        Function<Instant, String> local = time -> IsoTimes.format(time, zone);
        return new JsonBuilder()
                .put("stage", attempt.stage())
                .put(
                        "reason",
                        attempt.outcome() == null ? null : attempt.outcome().reason())
                .put("onTheWay", attempt.departure(), report -> Objects.requireNonNull(report.technicianId()))
                .put(
                        "stints",
                        JsonBuilder.array(
                                attempt.stints(),
                                stint -> new JsonBuilder()
                                        .put("technicianId", stint.technicianId())
                                        .put("start", stint.started(), local)
                                        .put("end", stint.ended(), local)
                                        .build()))
                .build();
    }
}

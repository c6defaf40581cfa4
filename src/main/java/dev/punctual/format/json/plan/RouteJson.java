package dev.punctual.format.json.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.RouteDuration;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Visit;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** The routes of a plan in JSON, with their times in one zone. */
public final class RouteJson {
    private static final TimeSpread NO_TIME =
            new TimeSpread(Instant.EPOCH, Instant.EPOCH, Instant.EPOCH, Instant.EPOCH);
    private static final RouteDuration NO_DURATION = new RouteDuration(0, 0, List.of());

    private final ZoneId zone;

    public RouteJson(ZoneId zone) {
        this.zone = zone;
    }

    public ObjectNode write(Route route) {
        return new JsonBuilder()
                .put("shiftId", route.shiftId())
                .put("technicianId", route.technicianId())
                .put("from", route.from(), LocationJson::write)
                .put("to", route.to(), LocationJson::write)
                .put("start", IsoTimes.format(route.start(), zone))
                .put("leaveAt", IsoTimes.format(route.leaveAt(), zone))
                .put("end", writeSpread(route.end()))
                .put("dutyMinutes", route.dutyMinutes())
                .put("duration", writeDuration(route.duration()))
                .put("expectedTardinessMinutes", route.expectedTardinessMinutes())
                .put("failureProbability", route.failureProbability())
                .put("overtimeProbability", route.overtimeProbability())
                .put("expectedOvertimeMinutes", route.expectedOvertimeMinutes())
                .put("travelMinutes", route.travelMinutes())
                .put("freeFlowTravelMinutes", route.freeFlowTravelMinutes())
                .put("travelKm", route.travelKm())
                .put("worstCaseLateMinutes", route.worstCaseLateMinutes())
                .put("visits", JsonBuilder.array(route.visits(), this::writeVisit))
                .put("breaks", JsonBuilder.array(route.breaks(), this::writeBreak))
                .build();
    }

    public Route read(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new Route(
                        fields.text("shiftId"),
                        fields.text("technicianId"),
                        fields.required("from", LocationJson::read, LocationJson.STAND_IN),
                        fields.optional("to", LocationJson::read),
                        fields.instant("start", zone),
                        spread(fields, "end"),
                        fields.required("duration", RouteJson::readDuration, NO_DURATION),
                        fields.number("expectedTardinessMinutes"),
                        fields.number("failureProbability"),
                        fields.number("overtimeProbability"),
                        fields.number("expectedOvertimeMinutes"),
                        fields.number("travelMinutes"),
                        fields.number("freeFlowTravelMinutes"),
                        fields.optional("travelKm", JsonValues::number),
                        fields.optional("worstCaseLateMinutes", JsonValues::number),
                        fields.list("visits", this::readVisit),
                        fields.list("breaks", this::readBreak),
                        fields.instant(node.has("leaveAt") ? "leaveAt" : "start", zone)));
    }

    private ObjectNode writeVisit(Visit visit) {
        return new JsonBuilder()
                .put("requestId", visit.requestId())
                .put("name", visit.name())
                .put("serviceType", visit.serviceType())
                .put("location", visit.location(), LocationJson::write)
                .put("address", visit.address())
                .putAny("attributes", visit.attributes(), text -> text)
                .put(
                        "window",
                        visit.window(),
                        window -> WindowJson.write(window, zone).build())
                .put("lateProbability", visit.lateProbability())
                .put("expectedLateMinutes", visit.expectedLateMinutes())
                .put("travelMinutes", visit.travelMinutes())
                .put("travelKm", visit.travelKm())
                .put("arrival", writeSpread(visit.arrival()))
                .put("start", writeSpread(visit.start()))
                .put("end", writeSpread(visit.end()))
                .put("duration", visit.duration(), VisitDurationJson::write)
                .putUnless("state", visit.state(), Visit.State.PLANNED)
                .build();
    }

    private Visit readVisit(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new Visit(
                        fields.text("requestId"),
                        fields.optional("name", JsonValues::text),
                        fields.optional("serviceType", JsonValues::text),
                        fields.required("location", LocationJson::read, LocationJson.STAND_IN),
                        fields.optional("window", WindowJson.dated(zone)),
                        fields.number("lateProbability"),
                        fields.number("expectedLateMinutes"),
                        fields.number("travelMinutes"),
                        fields.optional("travelKm", JsonValues::number),
                        spread(fields, "arrival"),
                        spread(fields, "start"),
                        spread(fields, "end"),
                        fields.required("duration", VisitDurationJson::read, VisitDurationJson.STAND_IN),
                        fields.optional("state", JsonValues.constant(Visit.State.class), Visit.State.PLANNED),
                        fields.optional("address", JsonValues::text),
                        fields.map("attributes", JsonValues::text)));
    }

    private ObjectNode writeBreak(PlannedBreak rest) {
        return new JsonBuilder()
                .put("afterVisits", rest.afterVisits())
                .put("minutes", rest.minutes())
                .put("lateProbability", rest.lateProbability())
                .put("expectedLateMinutes", rest.expectedLateMinutes())
                .put("start", writeSpread(rest.start()))
                .build();
    }

    private PlannedBreak readBreak(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new PlannedBreak(
                        fields.integer("afterVisits"),
                        fields.number("minutes"),
                        fields.number("lateProbability"),
                        fields.number("expectedLateMinutes"),
                        spread(fields, "start")));
    }

    ObjectNode writeSpread(TimeSpread time) {
        return new JsonBuilder()
                .put("mean", IsoTimes.format(time.mean(), zone))
                .put("p10", IsoTimes.format(time.p10(), zone))
                .put("p50", IsoTimes.format(time.p50(), zone))
                .put("p90", IsoTimes.format(time.p90(), zone))
                .build();
    }

    private TimeSpread spread(JsonFields parent, String name) {
        Function<JsonFields, TimeSpread> reader = fields -> new TimeSpread(
                fields.instant("mean", zone),
                fields.instant("p10", zone),
                fields.instant("p50", zone),
                fields.instant("p90", zone));
        return parent.required(name, node -> JsonFields.readSome(node, reader), NO_TIME);
    }

    private static ObjectNode writeDuration(RouteDuration distribution) {
        return new JsonBuilder()
                .put("meanMinutes", distribution.meanMinutes())
                .put("sdMinutes", distribution.sdMinutes())
                .put(
                        "quantiles",
                        JsonBuilder.array(
                                distribution.quantiles(),
                                quantile -> new JsonBuilder()
                                        .put("probability", quantile.probability())
                                        .put("minutes", quantile.minutes())
                                        .build()))
                .build();
    }

    private static RouteDuration readDuration(JsonNode node) {
        Function<JsonFields, RouteDuration.Quantile> quantile =
                fields -> new RouteDuration.Quantile(fields.number("probability"), fields.number("minutes"));
        return JsonFields.readSome(
                node,
                fields -> new RouteDuration(
                        fields.number("meanMinutes"),
                        fields.number("sdMinutes"),
                        fields.list("quantiles", element -> JsonFields.readSome(element, quantile))));
    }
}

package dev.punctual.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.plan.DispatchJson;
import dev.punctual.format.json.plan.RouteJson;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.model.Assignment;
import dev.punctual.model.Bound;
import dev.punctual.model.Cost;
import dev.punctual.model.HeldOut;
import dev.punctual.model.Plan;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** A plan in JSON. Times are in the plan's zone, with their offset; figures are not rounded. */
@PublicApi
public final class PlanJson {
    private static final Summary NO_SUMMARY = new Summary(0, 0, 0, null, 0, 0, Cost.ZERO, "", null, null, null);

    private PlanJson() {}

    public static ObjectNode write(Plan plan) {
        return new JsonBuilder()
                .put("timeZone", plan.timeZone())
                .put("summary", write(plan.summary()))
                .put("routes", JsonBuilder.array(plan.routes(), new RouteJson(plan.timeZone())::write))
                .put(
                        "unassigned",
                        JsonBuilder.array(
                                plan.unassigned(),
                                left -> DispatchJson.write(left, plan.timeZone())
                                        .build()))
                .put("violations", JsonBuilder.array(plan.violations(), PlanJson::write))
                .put("warnings", plan.warnings())
                .build();
    }

    @Internal
    public static ObjectNode write(Violation violation) {
        return new JsonBuilder()
                .put("rule", violation.rule())
                .put("shiftId", violation.shiftId())
                .put("requestId", violation.requestId())
                .put("detail", violation.detail())
                .build();
    }

    public static ObjectNode write(Summary summary) {
        Cost cost = summary.cost();
        return new JsonBuilder()
                .put("expectedTardinessMinutes", summary.expectedTardinessMinutes())
                .put("travelMinutes", summary.travelMinutes())
                .put("freeFlowTravelMinutes", summary.freeFlowTravelMinutes())
                .put("travelKm", summary.travelKm())
                .put("served", summary.served())
                .put("unserved", summary.unserved())
                .put(
                        "cost",
                        new JsonBuilder()
                                .put("total", cost.total())
                                .put("lateness", cost.lateness())
                                .put("overtime", cost.overtime())
                                .put("travel", cost.travel())
                                .put("shifts", cost.shifts())
                                .put("dueDates", cost.dueDates())
                                .put("preferences", cost.preferences())
                                .put("fairness", cost.fairness())
                                .put("duration", cost.duration())
                                .build())
                .put("evaluator", summary.evaluator())
                .put("worstCaseLateMinutes", summary.worstCaseLateMinutes())
                .put(
                        "heldOut",
                        summary.heldOut(),
                        unseen -> new JsonBuilder()
                                .put("scenarios", unseen.scenarios())
                                .put("expectedTardinessMinutes", unseen.expectedTardinessMinutes())
                                .put("travelMinutes", unseen.travelMinutes())
                                .put("cost", unseen.cost())
                                .build())
                .put(
                        "bound",
                        summary.bound(),
                        bound -> new JsonBuilder()
                                .put("lowerBound", bound.lowerBound())
                                .put("gap", bound.gap())
                                .put("optimal", bound.optimal())
                                .build())
                .build();
    }

    /** Reads which shift serves which requests. Only the {@code shiftId} and {@code requestId} fields are needed. */
    public static List<Assignment> readAssignments(JsonNode node) {
        return JsonFields.readSome(
                node, fields -> fields.required("routes", JsonValues.list(PlanJson::readAssignment), List.of()));
    }

    private static Assignment readAssignment(JsonNode node) {
        Function<JsonNode, String> requestId = visit -> JsonFields.readSome(visit, fields -> fields.text("requestId"));
        return JsonFields.readSome(
                node,
                fields -> new Assignment(
                        fields.text("shiftId"), fields.required("visits", JsonValues.list(requestId), List.of())));
    }

    /** Reads a whole plan as it was written. Fields that the server or a later release adds are ignored. */
    public static Plan read(JsonNode node) {
        return JsonFields.readSome(node, fields -> {
            ZoneId zone = fields.required("timeZone", JsonValues::zone, Dataset.DEFAULT_ZONE);
            return new Plan(
                    zone,
                    fields.required("summary", PlanJson::readSummary, NO_SUMMARY),
                    fields.list("routes", new RouteJson(zone)::read),
                    fields.list("unassigned", left -> readUnassigned(left, zone)),
                    fields.list("violations", PlanJson::readViolation),
                    fields.list("warnings", JsonValues::text));
        });
    }

    private static Summary readSummary(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new Summary(
                        fields.number("expectedTardinessMinutes"),
                        fields.number("travelMinutes"),
                        fields.number("freeFlowTravelMinutes"),
                        fields.optional("travelKm", JsonValues::number),
                        fields.integer("served"),
                        fields.integer("unserved"),
                        fields.required("cost", PlanJson::readCost, Cost.ZERO),
                        fields.text("evaluator"),
                        fields.optional("worstCaseLateMinutes", JsonValues::number),
                        fields.optional("heldOut", PlanJson::readHeldOut),
                        fields.optional("bound", PlanJson::readBound)));
    }

    private static HeldOut readHeldOut(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new HeldOut(
                        fields.integer("scenarios"),
                        fields.number("expectedTardinessMinutes"),
                        fields.number("travelMinutes"),
                        fields.number("cost")));
    }

    private static Bound readBound(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new Bound(
                        fields.number("lowerBound"),
                        fields.number("gap"),
                        fields.required("optimal", JsonValues::bool, false)));
    }

    /** Reads the terms of a cost. The total is ignored, because it is their sum. */
    private static Cost readCost(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new Cost(
                        fields.number("lateness"),
                        fields.number("overtime"),
                        fields.number("travel"),
                        fields.number("shifts"),
                        fields.number("dueDates"),
                        fields.number("preferences"),
                        fields.number("fairness"),
                        fields.number("duration")));
    }

    private static Unassigned readUnassigned(JsonNode node, ZoneId zone) {
        return JsonFields.readSome(
                node,
                fields -> new Unassigned(
                        fields.text("requestId"),
                        fields.required(
                                "reason", JsonValues.constant(Unassigned.Reason.class), Unassigned.Reason.SKILL),
                        fields.text("detail"),
                        fields.optional("window", WindowJson.dated(zone)),
                        fields.optional("displacedBy", JsonValues::text)));
    }

    private static Violation readViolation(JsonNode node) {
        return JsonFields.readSome(
                node,
                fields -> new Violation(
                        fields.required("rule", JsonValues.constant(Violation.Rule.class), Violation.Rule.SKILL),
                        fields.text("shiftId"),
                        fields.optional("requestId", JsonValues::text),
                        fields.text("detail")));
    }
}

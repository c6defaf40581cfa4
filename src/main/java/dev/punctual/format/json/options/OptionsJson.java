package dev.punctual.format.json.options;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.Options;
import dev.punctual.model.Penalty;

/** Reads and writes planning options as JSON. An option that is not set stays unset; no defaults are filled in. */
public final class OptionsJson {
    private OptionsJson() {}

    public static Options read(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> Options.builder()
                        .seconds(fields.optional("seconds", JsonValues::number))
                        .iterations(fields.optional("iterations", JsonValues::wholeNumber))
                        .idleIterations(fields.optional("idleIterations", JsonValues::wholeNumber))
                        .threads(fields.optional("threads", JsonValues::integer))
                        .seed(fields.optional("seed", JsonValues::wholeNumber))
                        .method(fields.optional("method", JsonValues::text))
                        .evaluator(fields.optional("evaluator", JsonValues::text))
                        .stepMinutes(fields.optional("stepMinutes", JsonValues::number))
                        .samples(fields.optional("samples", JsonValues::integer))
                        .travelWeight(fields.optional("travelWeight", JsonValues::number))
                        .overtimeWeight(fields.optional("overtimeWeight", JsonValues::number))
                        .fairnessWeight(fields.optional("fairnessWeight", JsonValues::number))
                        .dutyWeight(fields.optional("dutyWeight", JsonValues::number))
                        .preferenceCost(fields.optional("preferenceCost", JsonValues::number))
                        .moveCost(fields.optional("moveCost", JsonValues::number))
                        .maxLateProbability(fields.optional("maxLateProbability", JsonValues::number))
                        .maxOvertimeProbability(fields.optional("maxOvertimeProbability", JsonValues::number))
                        .maxFailureProbability(fields.optional("maxFailureProbability", JsonValues::number))
                        .defaultDuration(fields.optional("defaultDuration", DistributionJson::read))
                        .objective(fields.optional("objective", JsonValues.constant(Options.Objective.class)))
                        .penalty(fields.optional("penalty", OptionsJson::readPenalty))
                        .heldOut(fields.optional("heldOut", JsonValues::integer))
                        .alpha(fields.optional("alpha", JsonValues::number))
                        .beta(fields.optional("beta", JsonValues::number))
                        .build());
    }

    public static ObjectNode write(Options options) {
        return new JsonBuilder()
                .put("seconds", options.seconds())
                .put("iterations", options.iterations())
                .put("idleIterations", options.idleIterations())
                .put("threads", options.threads())
                .put("seed", options.seed())
                .put("method", options.method())
                .put("evaluator", options.evaluator())
                .put("stepMinutes", options.stepMinutes())
                .put("samples", options.samples())
                .put("travelWeight", options.travelWeight())
                .put("overtimeWeight", options.overtimeWeight())
                .put("fairnessWeight", options.fairnessWeight())
                .put("dutyWeight", options.dutyWeight())
                .put("preferenceCost", options.preferenceCost())
                .put("moveCost", options.moveCost())
                .put("maxLateProbability", options.maxLateProbability())
                .put("maxOvertimeProbability", options.maxOvertimeProbability())
                .put("maxFailureProbability", options.maxFailureProbability())
                .put("defaultDuration", options.defaultDuration(), DistributionJson::write)
                .put("objective", options.objective())
                .put("penalty", options.penalty(), OptionsJson::writePenalty)
                .put("heldOut", options.heldOut())
                .put("alpha", options.alpha())
                .put("beta", options.beta())
                .build();
    }

    private static Penalty readPenalty(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new Penalty(
                        fields.required("type", JsonValues.constant(Penalty.Type.class), Penalty.Type.LINEAR),
                        fields.list(
                                "points",
                                point -> JsonFields.read(
                                        point,
                                        own -> new Penalty.Point(own.number("lateMinutes"), own.number("cost"))))));
    }

    private static ObjectNode writePenalty(Penalty penalty) {
        return new JsonBuilder()
                .put("type", penalty.type())
                .putAny(
                        "points",
                        penalty.points(),
                        point -> new JsonBuilder()
                                .put("lateMinutes", point.lateMinutes())
                                .put("cost", point.cost())
                                .build())
                .build();
    }
}

package dev.punctual.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Burr;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Gamma;
import dev.punctual.distribution.GeneralPhaseType;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Lognormal;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.distribution.Weibull;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads and writes the distribution of a duration as JSON, keeping the form in which the user stated it. */
@PublicApi
public final class DistributionJson {
    private static final List<Form<?>> FORMS = List.of(
            new Form<>(
                    "fixed",
                    Fixed.class,
                    fields -> new Fixed(fields.number("minutes")),
                    (distribution, json) -> json.put("minutes", distribution.minutes())),
            new Form<>(
                    "moments",
                    Moments.class,
                    fields -> new Moments(fields.number("meanMinutes"), fields.number("sdMinutes")),
                    (distribution, json) -> json.put("meanMinutes", distribution.meanMinutes())
                            .put("sdMinutes", distribution.sdMinutes())),
            new Form<>(
                    "hyperErlang",
                    HyperErlang.class,
                    fields -> new HyperErlang(
                            shift(fields),
                            fields.required("branches", JsonValues.list(DistributionJson::readBranch), List.of())),
                    (distribution, json) -> json.put("shiftMinutes", distribution.shiftMinutes())
                            .putAny("branches", distribution.branches(), DistributionJson::writeBranch)),
            new Form<>(
                    "phaseType", GeneralPhaseType.class, DistributionJson::readGeneral, DistributionJson::writeGeneral),
            new Form<>(
                    "gamma",
                    Gamma.class,
                    fields -> new Gamma(fields.number("shape"), fields.number("scaleMinutes")),
                    (distribution, json) ->
                            json.put("shape", distribution.shape()).put("scaleMinutes", distribution.scaleMinutes())),
            new Form<>(
                    "lognormal",
                    Lognormal.class,
                    fields -> new Lognormal(fields.number("meanMinutes"), fields.number("sdMinutes")),
                    (distribution, json) -> json.put("meanMinutes", distribution.meanMinutes())
                            .put("sdMinutes", distribution.sdMinutes())),
            new Form<>(
                    "weibull",
                    Weibull.class,
                    fields -> new Weibull(fields.number("shape"), fields.number("scaleMinutes")),
                    (distribution, json) ->
                            json.put("shape", distribution.shape()).put("scaleMinutes", distribution.scaleMinutes())),
            new Form<>(
                    "burr",
                    Burr.class,
                    fields -> new Burr(fields.number("c"), fields.number("k"), fields.number("scaleMinutes")),
                    (distribution, json) -> json.put("c", distribution.c())
                            .put("k", distribution.k())
                            .put("scaleMinutes", distribution.scaleMinutes())),
            new Form<>(
                    "threePoint",
                    ThreePoint.class,
                    DistributionJson::readThreePoint,
                    (distribution, json) -> json.put("minMinutes", distribution.minMinutes())
                            .put("likelyMinutes", distribution.likelyMinutes())
                            .put("maxMinutes", distribution.maxMinutes())));

    private static final Map<String, Form<?>> BY_TYPE =
            new TreeMap<>(FORMS.stream().collect(Collectors.toMap(Form::type, form -> form)));

    private DistributionJson() {}

    public static Distribution read(JsonNode node) {
        JsonValues.require(node.isObject(), "an object such as {\"type\": \"fixed\", \"minutes\": 45}", node);
        if (!node.hasNonNull("type")) {
            throw new InvalidInputException("type", "is required: one of " + String.join(", ", BY_TYPE.keySet()));
        }
        Form<?> form = FaultCollector.under("type", () -> JsonValues.choice(node.get("type"), BY_TYPE));
        return JsonFields.read(node, fields -> {
            fields.text("type");
            return form.reader().apply(fields);
        });
    }

    /** Writes a distribution. A learned one is written as its hyper-Erlang mixture. */
    public static ObjectNode write(Distribution duration) {
        Distribution distribution = duration instanceof Fitted fitted ? fitted.law() : duration;
        return FORMS.stream()
                .filter(form -> form.kind().isInstance(distribution))
                .findFirst()
                .orElseThrow()
                .write(distribution);
    }

    private static double shift(JsonFields fields) {
        return fields.optional("shiftMinutes", JsonValues::number, 0.0);
    }

    private static GeneralPhaseType readGeneral(JsonFields fields) {
        double shift = shift(fields);
        double[] initial = fields.required("initial", DistributionJson::readRow, new double[0]);
        List<double[]> generator = fields.required("generator", JsonValues.list(DistributionJson::readRow), List.of());
        return new GeneralPhaseType(shift, initial, generator.toArray(double[][]::new));
    }

    private static double[] readRow(JsonNode node) {
        return JsonValues.list(JsonValues::number).apply(node).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static JsonBuilder writeGeneral(GeneralPhaseType distribution, JsonBuilder json) {
        return json.put("shiftMinutes", distribution.shiftMinutes())
                .put("initial", writeRow(distribution.initial()))
                .put("generator", JsonBuilder.array(List.of(distribution.generator()), DistributionJson::writeRow));
    }

    private static JsonNode writeRow(double[] row) {
        return JsonBuilder.array(Arrays.stream(row).boxed().toList(), number -> number);
    }

    private static HyperErlang.Branch readBranch(JsonNode node) {
        return JsonFields.read(node, fields -> {
            double probability = fields.number("probability");
            int phases = fields.integer("phases");
            double rate = phases == 0
                    ? fields.optional("ratePerMinute", JsonValues::number, 0.0)
                    : fields.number("ratePerMinute");
            return new HyperErlang.Branch(probability, phases, rate);
        });
    }

    private static ObjectNode writeBranch(HyperErlang.Branch branch) {
        return new JsonBuilder()
                .put("probability", branch.probability())
                .put("phases", branch.phases())
                .put("ratePerMinute", branch.ratePerMinute())
                .build();
    }

    /** One way to state a duration, with its name in JSON. */
    private record Form<T extends Distribution>(
            String type,
            Class<T> kind,
            Function<JsonFields, T> reader,
            BiFunction<T, JsonBuilder, JsonBuilder> writer) {
        ObjectNode write(Distribution distribution) {
            return writer.apply(kind.cast(distribution), new JsonBuilder().put("type", type))
                    .build();
        }
    }

    private static ThreePoint readThreePoint(JsonFields fields) {
        double likely = fields.number("likelyMinutes");
        return new ThreePoint(
                fields.optional("minMinutes", JsonValues::number, likely), likely, fields.number("maxMinutes"));
    }
}

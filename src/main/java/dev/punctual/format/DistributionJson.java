package dev.punctual.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import dev.punctual.input.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A duration in JSON, in the form in which it was stated. */
public final class DistributionJson {
    private static final List<Form<?>> FORMS = List.of(
            new Form<>(
                    "fixed",
                    Fixed.class,
                    fields -> new Fixed(fields.number("minutes")),
                    (law, json) -> json.put("minutes", law.minutes())),
            new Form<>(
                    "moments",
                    Moments.class,
                    fields -> new Moments(fields.number("meanMinutes"), fields.number("sdMinutes")),
                    (law, json) -> json.put("meanMinutes", law.meanMinutes()).put("sdMinutes", law.sdMinutes())),
            new Form<>(
                    "hyperErlang",
                    HyperErlang.class,
                    fields -> new HyperErlang(
                            shift(fields),
                            fields.required("branches", JsonValues.list(DistributionJson::readBranch), List.of())),
                    (law, json) -> json.put("shiftMinutes", law.shiftMinutes())
                            .putAny("branches", law.branches(), DistributionJson::writeBranch)),
            new Form<>(
                    "phaseType", GeneralPhaseType.class, DistributionJson::readGeneral, DistributionJson::writeGeneral),
            new Form<>(
                    "gamma",
                    Gamma.class,
                    fields -> new Gamma(fields.number("shape"), fields.number("scaleMinutes")),
                    (law, json) -> json.put("shape", law.shape()).put("scaleMinutes", law.scaleMinutes())),
            new Form<>(
                    "lognormal",
                    Lognormal.class,
                    fields -> new Lognormal(fields.number("meanMinutes"), fields.number("sdMinutes")),
                    (law, json) -> json.put("meanMinutes", law.meanMinutes()).put("sdMinutes", law.sdMinutes())),
            new Form<>(
                    "weibull",
                    Weibull.class,
                    fields -> new Weibull(fields.number("shape"), fields.number("scaleMinutes")),
                    (law, json) -> json.put("shape", law.shape()).put("scaleMinutes", law.scaleMinutes())),
            new Form<>(
                    "burr",
                    Burr.class,
                    fields -> new Burr(fields.number("c"), fields.number("k"), fields.number("scaleMinutes")),
                    (law, json) -> json.put("c", law.c()).put("k", law.k()).put("scaleMinutes", law.scaleMinutes())),
            new Form<>(
                    "threePoint",
                    ThreePoint.class,
                    DistributionJson::readThreePoint,
                    (law, json) -> json.put("minMinutes", law.minMinutes())
                            .put("likelyMinutes", law.likelyMinutes())
                            .put("maxMinutes", law.maxMinutes())));

    private static final Map<String, Form<?>> BY_TYPE =
            new TreeMap<>(FORMS.stream().collect(Collectors.toMap(Form::type, form -> form)));

    private DistributionJson() {}

    public static Distribution read(JsonNode node) {
        JsonValues.require(node.isObject(), "an object such as {\"type\": \"fixed\", \"minutes\": 45}", node);
        if (!node.hasNonNull("type")) {
            throw new InvalidInputException("type", "is required: one of " + String.join(", ", BY_TYPE.keySet()));
        }
        Form<?> form = Faults.under("type", () -> JsonValues.choice(node.get("type"), BY_TYPE));
        return JsonFields.read(node, fields -> {
            fields.text("type");
            return form.reader().apply(fields);
        });
    }

    /** A learned law is written as the mixture that it is. */
    public static ObjectNode write(Distribution duration) {
        Distribution law = duration instanceof Fitted fitted ? fitted.law() : duration;
        return FORMS.stream()
                .filter(form -> form.kind().isInstance(law))
                .findFirst()
                .orElseThrow()
                .write(law);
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

    private static JsonBuilder writeGeneral(GeneralPhaseType law, JsonBuilder json) {
        return json.put("shiftMinutes", law.shiftMinutes())
                .put("initial", writeRow(law.initial()))
                .put("generator", JsonBuilder.array(List.of(law.generator()), DistributionJson::writeRow));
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
        ObjectNode write(Distribution law) {
            return writer.apply(kind.cast(law), new JsonBuilder().put("type", type))
                    .build();
        }
    }

    private static ThreePoint readThreePoint(JsonFields fields) {
        double likely = fields.number("likelyMinutes");
        return new ThreePoint(
                fields.optional("minMinutes", JsonValues::number, likely), likely, fields.number("maxMinutes"));
    }
}

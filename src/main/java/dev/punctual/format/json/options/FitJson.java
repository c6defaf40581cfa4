package dev.punctual.format.json.options;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.distribution.fit.Fit;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;

/** A learned distribution, and the options for learning, in JSON. */
public final class FitJson {
    private FitJson() {}

    /** Adds the fit's fields to the builder and returns it, so that the caller can add which records were set aside. */
    public static JsonBuilder write(Fit fit, JsonBuilder json) {
        return json.put("distribution", fit.law(), DistributionJson::write)
                .put("method", fit.method())
                .put("samples", fit.samples())
                .put("largestGap", fit.largestGap())
                .put("phases", fit.law().phases())
                .put("meanMinutes", fit.law().mean())
                .put("sdMinutes", fit.law().sd())
                .put("p10Minutes", fit.law().quantile(0.1))
                .put("p50Minutes", fit.law().quantile(0.5))
                .put("p90Minutes", fit.law().quantile(0.9))
                .put("roundedToMinutes", fit.roundedToMinutes())
                .put("setAside", fit.setAside())
                .put("limitMinutes", fit.limitMinutes());
    }

    public static FitOptions readOptions(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new FitOptions(
                        fields.optional("method", JsonValues.constant(Fit.Method.class), FitOptions.DEFAULT.method()),
                        fields.optional("maxPhases", JsonValues::integer, FitOptions.DEFAULT.maxPhases()),
                        fields.optional("maxMinutes", JsonValues::number)));
    }

    public static ObjectNode write(FitOptions options) {
        return new JsonBuilder()
                .put("method", options.method())
                .put("maxPhases", options.maxPhases())
                .put("maxMinutes", options.maxMinutes())
                .build();
    }
}

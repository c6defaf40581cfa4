package dev.punctual.format.json.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.HyperErlang;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.VisitDuration;

/** The duration that a visit was planned with, in JSON. */
final class VisitDurationJson {
    static final VisitDuration STAND_IN = new VisitDuration(VisitDuration.Source.REQUEST, 0, 0, new Fixed(0));

    private VisitDurationJson() {}

    static ObjectNode write(VisitDuration duration) {
        JsonBuilder json = new JsonBuilder().put("source", duration.source());
        if (duration.distribution() instanceof Fitted fitted) {
            json.put("fitVersion", fitted.version()).put("samples", fitted.samples());
        }
        return json.put("meanMinutes", duration.meanMinutes())
                .put("sdMinutes", duration.sdMinutes())
                .put("distribution", duration.distribution(), DistributionJson::write)
                .build();
    }

    static VisitDuration read(JsonNode node) {
        return JsonFields.readSome(node, fields -> {
            Distribution distribution =
                    fields.required("distribution", DistributionJson::read, STAND_IN.distribution());
            Integer version = fields.optional("fitVersion", JsonValues::integer);
            int samples = fields.optional("samples", JsonValues::integer, 0);
            return new VisitDuration(
                    fields.required("source", JsonValues.constant(VisitDuration.Source.class), STAND_IN.source()),
                    fields.number("meanMinutes"),
                    fields.number("sdMinutes"),
                    version != null && distribution instanceof HyperErlang mixture
                            ? new Fitted(mixture, version, samples)
                            : distribution);
        });
    }
}

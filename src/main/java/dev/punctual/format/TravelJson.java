package dev.punctual.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import java.util.List;
import java.util.stream.Stream;

/** The travel source, traffic and random travel times in JSON. */
public final class TravelJson {
    private TravelJson() {}

    public static Travel read(JsonNode node) {
        return JsonFields.read(node, fields -> {
            TrafficProfile traffic = fields.optional("traffic", TrafficJson::read);
            Distribution variation = fields.optional("variation", DistributionJson::read);
            List<Travel.Leg> legs = fields.list("legs", TravelJson::readLeg);
            return new Travel(readSource(fields), traffic, variation, legs);
        });
    }

    private static TravelSource readSource(JsonFields fields) {
        TravelMatrix matrix = fields.optional("matrix", MatrixJson::read);
        if (matrix == null) {
            return new StraightLine(
                    fields.optional("speedKmh", JsonValues::number, StraightLine.DEFAULT.speedKmh()),
                    fields.optional("detourFactor", JsonValues::number, StraightLine.DEFAULT.detourFactor()));
        }
        Stream.of("speedKmh", "detourFactor")
                .filter(fields::has)
                .forEach(name -> fields.fail(name, "cannot be given with a matrix"));
        return matrix;
    }

    private static Travel.Leg readLeg(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new Travel.Leg(
                        fields.text("from"),
                        fields.text("to"),
                        fields.required("duration", DistributionJson::read, new Fixed(1))));
    }

    public static ObjectNode write(Travel travel) {
        JsonBuilder json = new JsonBuilder();
        if (travel.source() instanceof StraightLine line) {
            json.put("speedKmh", line.speedKmh()).put("detourFactor", line.detourFactor());
        } else {
            json.put("matrix", MatrixJson.write((TravelMatrix) travel.source()));
        }
        return json.put("traffic", travel.traffic(), TrafficJson::write)
                .put("variation", travel.variation(), DistributionJson::write)
                .putAny(
                        "legs",
                        travel.legs(),
                        leg -> new JsonBuilder()
                                .put("from", leg.from())
                                .put("to", leg.to())
                                .put("duration", leg.duration(), DistributionJson::write)
                                .build())
                .build();
    }
}

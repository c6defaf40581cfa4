package dev.punctual.format.json.travel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.DistributionJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.travel.Osrm;
import dev.punctual.travel.Roads;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import dev.punctual.travel.TravelSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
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
        Map<String, Function<JsonNode, TravelSource>> readers = new TreeMap<>(
                Map.of("matrix", MatrixJson::read, "roads", TravelJson::readRoads, "osrm", TravelJson::readOsrm));
        List<String> given = Stream.concat(readers.keySet().stream(), Stream.of("speedKmh", "detourFactor"))
                .filter(fields::has)
                .toList();
        if (given.isEmpty() || !readers.containsKey(given.get(0))) {
            return new StraightLine(
                    fields.optional("speedKmh", JsonValues::number, StraightLine.DEFAULT.speedKmh()),
                    fields.optional("detourFactor", JsonValues::number, StraightLine.DEFAULT.detourFactor()));
        }
        String chosen = given.get(0);
        given.stream()
                .skip(1)
                .forEach(name ->
                        fields.fail(name, "cannot be given with " + (chosen.equals("matrix") ? "a matrix" : chosen)));
        return fields.optional(chosen, Objects.requireNonNull(readers.get(chosen)), StraightLine.DEFAULT);
    }

    private static Roads readRoads(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new Roads(fields.text("map"), fields.optional("speeds", JsonValues::text), readSnap(fields)));
    }

    private static Osrm readOsrm(JsonNode node) {
        return JsonFields.read(node, fields -> new Osrm(readSnap(fields)));
    }

    private static double readSnap(JsonFields fields) {
        return fields.optional("maxSnapMetres", JsonValues::number, Roads.DEFAULT_SNAP_METRES);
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
        } else if (travel.source() instanceof Roads roads) {
            json.put(
                    "roads",
                    new JsonBuilder()
                            .put("map", roads.map())
                            .put("speeds", roads.speeds())
                            .put("maxSnapMetres", roads.maxSnapMetres())
                            .build());
        } else if (travel.source() instanceof Osrm osrm) {
            json.put(
                    "osrm",
                    new JsonBuilder().put("maxSnapMetres", osrm.maxSnapMetres()).build());
        } else if (travel.source() instanceof TravelMatrix matrix) {
            json.put("matrix", MatrixJson.write(matrix));
        } else {
            throw new IllegalArgumentException("a road matrix has no JSON; write the roads that it came from");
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

package dev.punctual.format.json.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Scenario;
import dev.punctual.travel.Location;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scenario, which is the traffic, drives and job durations of one past day, in JSON. */
public final class ScenarioJson {
    private ScenarioJson() {}

    /** Reads a scenario. If {@code id} is given, for example by a URL, the JSON may leave it out. */
    public static Scenario read(JsonNode node, @Nullable String id) {
        return JsonFields.read(
                node,
                fields -> new Scenario(
                        fields.id("id", id),
                        fields.optional("traffic", series -> readSeries(series, "factor"), Map.of()),
                        fields.list("legs", ScenarioJson::readLeg),
                        fields.map("durations", JsonValues::number),
                        fields.optional("durationFactor", JsonValues::number, 1.0)));
    }

    private static Scenario.Leg readLeg(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new Scenario.Leg(
                        fields.required("from", LocationJson::read, LocationJson.STAND_IN),
                        fields.required("to", LocationJson::read, Location.named("??")),
                        fields.required(
                                "drives", series -> readSeries(series, "minutes"), Map.of(LocalTime.NOON, 1.0))));
    }

    private static Map<LocalTime, Double> readSeries(JsonNode node, String name) {
        Function<JsonNode, Map.Entry<LocalTime, Double>> point = json -> JsonFields.read(
                json,
                fields ->
                        Map.entry(fields.required("time", JsonValues::timeOfDay, LocalTime.NOON), fields.number(name)));
        Map<LocalTime, Double> series = new HashMap<>();
        for (Map.Entry<LocalTime, Double> entry : JsonValues.list(point).apply(node)) {
            if (series.put(entry.getKey(), entry.getValue()) != null) {
                throw new InvalidInputException("", "has " + entry.getKey() + " twice");
            }
        }
        return series;
    }

    public static ObjectNode write(Scenario scenario) {
        return new JsonBuilder()
                .put("id", scenario.id())
                .putAny("traffic", scenario.traffic().entrySet(), point -> writePoint(point, "factor"))
                .putAny(
                        "legs",
                        scenario.legs(),
                        leg -> new JsonBuilder()
                                .put("from", leg.from(), LocationJson::write)
                                .put("to", leg.to(), LocationJson::write)
                                .putAny("drives", leg.drives().entrySet(), point -> writePoint(point, "minutes"))
                                .build())
                .putAny("durations", scenario.durations(), minutes -> minutes)
                .putUnless("durationFactor", scenario.durationFactor(), 1.0)
                .build();
    }

    private static ObjectNode writePoint(Map.Entry<LocalTime, Double> point, String name) {
        return new JsonBuilder()
                .put("time", point.getKey())
                .put(name, point.getValue())
                .build();
    }
}

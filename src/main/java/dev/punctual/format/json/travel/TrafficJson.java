package dev.punctual.format.json.travel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.travel.TrafficProfile;
import java.time.LocalTime;

/** A traffic profile in JSON: an array of points. */
final class TrafficJson {
    private TrafficJson() {}

    public static TrafficProfile read(JsonNode node) {
        return new TrafficProfile(JsonValues.list(TrafficJson::readPoint).apply(node));
    }

    private static TrafficProfile.Point readPoint(JsonNode node) {
        return JsonFields.read(
                node,
                fields -> new TrafficProfile.Point(
                        fields.optional(
                                "day", day -> IsoTimes.dayOfWeek(day.isInt() ? day.asText() : JsonValues.text(day))),
                        fields.required("time", JsonValues::timeOfDay, LocalTime.NOON),
                        fields.number("factor")));
    }

    public static ArrayNode write(TrafficProfile profile) {
        return JsonBuilder.array(
                profile.points(),
                point -> new JsonBuilder()
                        .put("day", point.day())
                        .put("time", point.time())
                        .put("factor", point.factor())
                        .build());
    }
}

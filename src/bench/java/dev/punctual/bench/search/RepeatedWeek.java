package dev.punctual.bench.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.ProblemJson;
import dev.punctual.model.Problem;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Makes a larger firm in the same town, from copies of a week's technicians and requests at slightly other places. */
final class RepeatedWeek {
    /** The standard deviation of a copy's distance from its original, in degrees of each coordinate: about 300 m. */
    private static final double SCATTER = 0.003;

    private final RandomGenerator random = new SplittableRandom(1);
    private final JsonNode week;
    private final ObjectNode larger;

    private RepeatedWeek(JsonNode week) {
        this.week = week;
        larger = week.deepCopy();
    }

    static Problem of(Path file, int times) {
        RepeatedWeek repeated = new RepeatedWeek(Json.parse(ProblemFiles.bytes(file)));
        for (int copy = 1; copy < times; copy++) {
            repeated.addCopy("." + copy);
        }
        return ProblemJson.read(repeated.larger);
    }

    private void addCopy(String suffix) {
        for (JsonNode original : week.get("technicians")) {
            ObjectNode technician = renamed(original.deepCopy(), suffix);
            JsonNode home = near(original.at("/shifts/0/from"));
            technician
                    .get("shifts")
                    .forEach(shift -> renamed((ObjectNode) shift, suffix).set("from", home));
            larger.withArray("technicians").add(technician);
            for (JsonNode type : larger.get("serviceTypes")) {
                ObjectNode durations = type.withObject("/technicianDurations");
                String id = original.get("id").asText();
                if (durations.has(id)) {
                    durations.set(id + suffix, durations.get(id));
                }
            }
        }
        for (JsonNode original : week.get("requests")) {
            ObjectNode request = renamed(original.deepCopy(), suffix);
            request.set("location", near(original.get("location")));
            larger.withArray("requests").add(request);
        }
    }

    private static ObjectNode renamed(ObjectNode record, String suffix) {
        return record.put("id", record.get("id").asText() + suffix);
    }

    private JsonNode near(JsonNode place) {
        return larger.objectNode()
                .put("lat", random.nextGaussian(place.get("lat").asDouble(), SCATTER))
                .put("lon", random.nextGaussian(place.get("lon").asDouble(), SCATTER));
    }
}

package dev.punctual.format.json.travel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;

/** A place: coordinates, an id in the travel matrix, or both. */
public final class LocationJson {
    /** A placeholder for a location that is missing or bad, so that the rest of its record can still be read. */
    public static final Location STAND_IN = Location.named("?");

    private LocationJson() {}

    public static Location read(JsonNode node) {
        return JsonFields.read(node, fields -> {
            String id = fields.optional("id", JsonValues::text);
            boolean hasLat = fields.has("lat");
            boolean hasLon = fields.has("lon");
            return new Location(
                    id, hasLat || hasLon ? new Coordinates(fields.number("lat"), fields.number("lon")) : null);
        });
    }

    public static ObjectNode write(Location location) {
        return new JsonBuilder()
                .put("id", location.id())
                .put("lat", location.coordinates(), Coordinates::lat)
                .put("lon", location.coordinates(), Coordinates::lon)
                .build();
    }
}

package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A place. Straight-line and road travel need its coordinates; a travel matrix, and a distribution for a single leg,
 * need its id.
 */
@PublicApi
public record Location(@Nullable String id, @Nullable Coordinates coordinates) {
    public Location {
        new Checks()
                .text("id", id)
                .that(id != null || coordinates != null, "", "needs lat and lon, or an id in the travel matrix")
                .throwIfAny();
    }

    public static Location at(double lat, double lon) {
        return new Location(null, new Coordinates(lat, lon));
    }

    public static Location named(String id) {
        return new Location(id, null);
    }
}

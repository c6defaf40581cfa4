package dev.punctual.store.columns;

import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** A location as columns: an id, coordinates, or both. */
@Embeddable
public record LocationColumns(
        @Nullable String id, @Nullable Double lat, @Nullable Double lon) {
    public static LocationColumns of(Location location) {
        Coordinates at = location.coordinates();
        return new LocationColumns(location.id(), at == null ? null : at.lat(), at == null ? null : at.lon());
    }

    public Location toModel() {
        return new Location(id, lat == null || lon == null ? null : new Coordinates(lat, lon));
    }
}

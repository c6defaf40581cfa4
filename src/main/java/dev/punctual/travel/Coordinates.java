package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/** A point on the earth, in WGS 84 degrees. */
@PublicApi
public record Coordinates(double lat, double lon) {
    public Coordinates {
        new Checks().between("lat", lat, -90, 90).between("lon", lon, -180, 180).throwIfAny();
    }
}

package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/**
 * Travel times from an OSRM server. The server's address is set on the planner's {@code Maps}.
 *
 * @param maxSnapMetres a place further than this from any road is left out
 */
@PublicApi
public record Osrm(double maxSnapMetres) implements TravelSource {
    public Osrm {
        new Checks()
                .between("maxSnapMetres", maxSnapMetres, 1, Roads.MAX_SNAP_METRES)
                .throwIfAny();
    }
}

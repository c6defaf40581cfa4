package dev.punctual.travel;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;

/**
 * Travel times from the OSRM server that the planner's maps name.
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

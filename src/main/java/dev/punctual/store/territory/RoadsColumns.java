package dev.punctual.store.territory;

import dev.punctual.travel.Osrm;
import dev.punctual.travel.Roads;
import dev.punctual.travel.TravelSource;
import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** A territory's source of roads as columns. A null map stands for the OSRM server. */
@Embeddable
record RoadsColumns(@Nullable String map, @Nullable String speeds, Double maxSnapMetres) {
    static @Nullable RoadsColumns of(TravelSource source) {
        if (source instanceof Roads roads) {
            return new RoadsColumns(roads.map(), roads.speeds(), roads.maxSnapMetres());
        }
        return source instanceof Osrm osrm ? new RoadsColumns(null, null, osrm.maxSnapMetres()) : null;
    }

    TravelSource toModel() {
        return map == null ? new Osrm(maxSnapMetres) : new Roads(map, speeds, maxSnapMetres);
    }
}

package dev.punctual.rest.travel;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.access.NeedsRole;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.store.access.Role;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The endpoint that lists the maps, speed profiles and OSRM server that the operator offers. */
@Path("maps")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
@NeedsRole(value = Role.ADMIN, anywhere = true)
public class MapsResource {
    @Inject
    MapSettings settings;

    @GET
    public JsonNode list() {
        return new JsonBuilder()
                .put("maps", settings.names("[^.].*\\.(pbf|osm)"))
                .put("speeds", settings.names("[^.].*\\.csv"))
                .put("osrm", settings.hasOsrm())
                .build();
    }
}

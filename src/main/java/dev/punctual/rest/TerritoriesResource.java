package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.TrafficCsv;
import dev.punctual.format.TravelJson;
import dev.punctual.schedule.MissingException;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.store.Role;
import dev.punctual.store.Settings;
import dev.punctual.store.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;

/** Territories with their settings and traffic. */
@Path("territories")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TerritoriesResource {
    private static final int SMALL_MATRIX = 300;

    @Inject
    Territories territories;

    @Inject
    MapSettings maps;

    @Inject
    Turns turns;

    @Inject
    Body body;

    @Inject
    Query query;

    @Inject
    Versions versions;

    @Inject
    HttpServletRequest request;

    @GET
    @Needs(value = Role.VIEWER, anywhere = true)
    public JsonNode list() {
        Caller caller = Caller.of(request);
        return JsonWriter.page(
                territories.list(id -> caller.hasIn(id, Role.VIEWER), query.read(Query::page)),
                territory -> TerritoryJson.write(territory).build());
    }

    @GET
    @Path("{territory}")
    public Response get(@PathParam("territory") String id) {
        Supplier<Response> answer = () -> versions.read(stored(id));
        return territories.get(id).matrixLocations() > SMALL_MATRIX ? turns.large(answer) : answer.get();
    }

    private JsonNode stored(String id) {
        return TerritoryJson.write(territories.get(id))
                .put("travel", TravelJson.write(territories.travel(id)))
                .build();
    }

    @PUT
    @Path("{territory}")
    @Needs(Role.ADMIN)
    @Change(large = true)
    public Response put(@PathParam("territory") String id) {
        Settings settings = TerritoryJson.read(body.json(), id);
        if (settings.travel() != null) {
            maps.maps().check(settings.travel().source());
        }
        versions.check(id, () -> stored(id));
        boolean created = territories.put(id, settings);
        return versions.written(created, stored(id));
    }

    @DELETE
    @Path("{territory}")
    @Needs(Role.ADMIN)
    @Change
    public Response delete(@PathParam("territory") String id) {
        versions.check(id, () -> stored(id));
        territories.delete(id);
        return Response.noContent().build();
    }

    @GET
    @Path("{territory}/traffic")
    @Produces("text/csv")
    public byte[] traffic(@PathParam("territory") String id) {
        return TrafficCsv.write(territories
                .traffic(id)
                .orElseThrow(() -> new MissingException("Territory '" + id + "' has no traffic profile.")));
    }

    @PUT
    @Path("{territory}/traffic")
    @Change
    public Response putTraffic(@PathParam("territory") String id) {
        territories.setTraffic(id, TrafficCsv.read(body.bytes()));
        return Response.noContent().build();
    }

    @DELETE
    @Path("{territory}/traffic")
    @Change
    public Response deleteTraffic(@PathParam("territory") String id) {
        territories.setTraffic(id, null);
        return Response.noContent().build();
    }
}

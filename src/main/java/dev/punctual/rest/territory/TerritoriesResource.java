package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.TrafficCsv;
import dev.punctual.format.json.travel.TravelJson;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ConcurrencyLimit;
import dev.punctual.rest.access.Caller;
import dev.punctual.rest.access.NeedsRole;
import dev.punctual.rest.http.ETags;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.MissingException;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.scheduling.day.RosterKeeper;
import dev.punctual.store.access.Role;
import dev.punctual.store.territory.Territories;
import dev.punctual.store.territory.TerritorySettings;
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

/** The endpoints for territories, with their settings and traffic. */
@Path("territories")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TerritoriesResource {
    /** Reading a territory whose matrix has more locations than this counts as large work, for its memory. */
    private static final int SMALL_MATRIX = 300;

    @Inject
    Territories territories;

    @Inject
    RosterKeeper rosterKeeper;

    @Inject
    MapSettings maps;

    @Inject
    ConcurrencyLimit concurrency;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @Inject
    ETags etags;

    @Inject
    HttpServletRequest request;

    @GET
    @NeedsRole(value = Role.VIEWER, anywhere = true)
    public JsonNode list() {
        Caller caller = Caller.of(request);
        return JsonWriter.page(
                territories.list(id -> caller.hasIn(id, Role.VIEWER), query.read(QueryParameters::page)),
                territory -> TerritoryJson.write(territory).build());
    }

    @GET
    @Path("{territory}")
    public Response get(@PathParam("territory") String id) {
        Supplier<Response> answer = () -> etags.read(stored(id));
        return territories.get(id).matrixLocations() > SMALL_MATRIX ? concurrency.large(answer) : answer.get();
    }

    private JsonNode stored(String id) {
        return TerritoryJson.write(territories.get(id))
                .put("travel", TravelJson.write(territories.travel(id)))
                .build();
    }

    @PUT
    @Path("{territory}")
    @NeedsRole(Role.ADMIN)
    @AuditedChange(large = true)
    public Response put(@PathParam("territory") String id) {
        TerritorySettings settings = TerritoryJson.read(body.json(), id);
        if (settings.travel() != null) {
            maps.maps().check(settings.travel().source());
        }
        etags.check(id, () -> stored(id));
        boolean created = rosterKeeper.aroundSettings(id, () -> territories.put(id, settings));
        return etags.written(created, stored(id));
    }

    @DELETE
    @Path("{territory}")
    @NeedsRole(Role.ADMIN)
    @AuditedChange
    public Response delete(@PathParam("territory") String id) {
        etags.check(id, () -> stored(id));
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
    @AuditedChange
    public Response putTraffic(@PathParam("territory") String id) {
        territories.setTraffic(id, TrafficCsv.read(body.bytes()));
        return Response.noContent().build();
    }

    @DELETE
    @Path("{territory}/traffic")
    @AuditedChange
    public Response deleteTraffic(@PathParam("territory") String id) {
        territories.setTraffic(id, null);
        return Response.noContent().build();
    }
}

package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.FieldEventJson;
import dev.punctual.format.JsonBuilder;
import dev.punctual.model.FieldEvent;
import dev.punctual.schedule.Days;
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.store.FieldEvents;
import dev.punctual.store.Ledgers;
import dev.punctual.store.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/** Reports from the field. */
@Path("territories/{territory}/events")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class EventsResource {
    @Inject
    Territories territories;

    @Inject
    FieldEvents events;

    @Inject
    Ledgers ledgers;

    @Inject
    Body body;

    @Inject
    Query query;

    @POST
    @Change
    public Response add(@PathParam("territory") String territoryId) {
        List<FieldEvent> sent =
                FieldEventJson.readAll(body.json(), territories.get(territoryId).timeZone());
        int added = ledgers.write(territoryId, ledger -> new FieldIntake(ledger).add(sent));
        return Response.ok(new JsonBuilder()
                        .put("added", added)
                        .put("repeated", sent.size() - added)
                        .put("ids", JsonBuilder.array(sent, FieldLog::id))
                        .build())
                .build();
    }

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Paged<Filter> wanted = query.paged(
                fields -> new Filter(Query.constants(fields, "type", FieldEvent.Type.class), Query.days(fields)));
        return JsonWriter.page(
                events.list(
                        territoryId, wanted.filter().types(), wanted.filter().days(), zone, wanted.page()),
                event -> write(event, zone));
    }

    static JsonNode write(FieldEvent event, ZoneId zone) {
        return FieldEventJson.write(event, zone, new JsonBuilder().put("id", FieldLog.id(event)))
                .build();
    }

    @DELETE
    @Path("{id}")
    @Change
    public Response delete(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ledgers.change(territoryId, ledger -> new FieldIntake(ledger).takeBack(id));
        return Response.noContent().build();
    }

    private record Filter(Set<FieldEvent.Type> types, Days days) {}
}

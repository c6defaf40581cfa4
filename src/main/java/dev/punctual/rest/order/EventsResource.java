package dev.punctual.rest.order;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.plan.FieldEventJson;
import dev.punctual.model.FieldEvent;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.PageRequest;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.store.Ledgers;
import dev.punctual.store.field.FieldEvents;
import dev.punctual.store.territory.Territories;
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

/** The endpoints that add, list and take back events from the field. */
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
    RequestBody body;

    @Inject
    QueryParameters query;

    @POST
    @AuditedChange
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
        PageRequest<Filter> wanted = query.paged(fields -> new Filter(
                QueryParameters.constants(fields, "type", FieldEvent.Type.class), QueryParameters.days(fields)));
        return JsonWriter.page(
                events.list(
                        territoryId, wanted.filter().types(), wanted.filter().days(), zone, wanted.page()),
                event -> write(event, zone));
    }

    public static JsonNode write(FieldEvent event, ZoneId zone) {
        return FieldEventJson.write(event, zone, new JsonBuilder().put("id", FieldLog.id(event)))
                .build();
    }

    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response delete(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ledgers.change(territoryId, ledger -> new FieldIntake(ledger).takeBack(id));
        return Response.noContent().build();
    }

    /** The query parameters that narrow the list. */
    private record Filter(Set<FieldEvent.Type> types, DayRange days) {}
}

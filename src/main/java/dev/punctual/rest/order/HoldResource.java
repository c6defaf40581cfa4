package dev.punctual.rest.order;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.dispatch.PromisesAndHolds;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.Ledgers;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

/** The endpoints for a request's hold: the technician and day that a dispatcher has chosen. */
@Path("territories/{territory}/requests/{id}/hold")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class HoldResource {
    @Inject
    Ledgers ledgers;

    @Inject
    RequestBody body;

    @GET
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return ledgers.read(territoryId, ledger -> write(ledger.orders().get(id), ledger));
    }

    @PUT
    @AuditedChange
    public Response put(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        String shiftId = JsonFields.read(
                        body.json(), fields -> Optional.ofNullable(fields.optional("shiftId", JsonValues::text)))
                .orElse(null);
        return ledgers.write(
                territoryId,
                ledger -> Response.ok(write(new PromisesAndHolds(ledger, id).hold(shiftId), ledger))
                        .build());
    }

    @DELETE
    @AuditedChange
    public Response release(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ledgers.change(territoryId, ledger -> new PromisesAndHolds(ledger, id).releaseHold());
        return Response.noContent().build();
    }

    private static JsonNode write(WorkOrder order, Ledger ledger) {
        return OrderJson.write(PromisesAndHolds.requireHold(order), ledger.zone());
    }
}

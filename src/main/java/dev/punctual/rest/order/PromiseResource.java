package dev.punctual.rest.order;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.WindowJson;
import dev.punctual.model.Window;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The endpoints for a request's promise: the window that the customer was told. */
@Path("territories/{territory}/requests/{id}/promise")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PromiseResource {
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
        return ledgers.write(territoryId, ledger -> {
            Asked asked = JsonFields.read(body.json(), fields -> {
                // Accept and ignore the read-only fields, so that the response of a GET can be sent back unchanged.
                List.of("source", "madeAt", "broken").forEach(fields::has);
                return new Asked(
                        fields.optional("window", WindowJson.dated(ledger.zone())),
                        fields.optional("maxLateProbability", JsonValues::number));
            });
            return Response.ok(write(
                            new PromisesAndHolds(ledger, id).promise(asked.window(), asked.maxLateProbability()),
                            ledger))
                    .build();
        });
    }

    @DELETE
    @AuditedChange
    public Response release(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ledgers.change(territoryId, ledger -> new PromisesAndHolds(ledger, id).releasePromise());
        return Response.noContent().build();
    }

    private static JsonNode write(WorkOrder order, Ledger ledger) {
        return OrderJson.write(PromisesAndHolds.requirePromise(order), ledger.zone());
    }

    /** The body of a call that sets a promise. */
    private record Asked(
            Window.@Nullable Dated window, @Nullable Double maxLateProbability) {}
}

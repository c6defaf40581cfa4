package dev.punctual.rest.order;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The endpoint that lists a request's attempts, which are derived from the field's events. */
@Path("territories/{territory}/requests/{id}/attempts")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AttemptsResource {
    @Inject
    Ledgers ledgers;

    @GET
    public JsonNode list(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return ledgers.read(
                territoryId,
                ledger -> JsonWriter.page(
                        new Page<>(ledger.orders().get(id).attempts(), null),
                        attempt -> OrderJson.write(attempt, ledger.zone())));
    }
}

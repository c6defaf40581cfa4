package dev.punctual.rest.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.GeneratedIds;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.store.access.ApiKey;
import dev.punctual.store.access.ApiKeys;
import dev.punctual.store.access.Role;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Issues and revokes API keys. */
@Path("keys")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
@NeedsRole(Role.ADMIN)
public class KeysResource {
    @Inject
    ApiKeys keys;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @POST
    @AuditedChange
    public Response issue() {
        Order order = JsonFields.read(
                body.json(),
                fields -> new Order(
                        fields.text("name"),
                        fields.required("role", JsonValues.constant(Role.class), Role.VIEWER),
                        fields.optional("territories", JsonValues.list(JsonValues::text))));
        ApiKeys.Issued issued = keys.issue(order.name(), order.role(), order.territoryIds());
        return Response.status(Response.Status.CREATED)
                .entity(write(issued.key()).put("secret", issued.secret()))
                .build();
    }

    @GET
    public JsonNode list() {
        return JsonWriter.page(keys.list(query.read(QueryParameters::page)), KeysResource::write);
    }

    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response revoke(@PathParam("id") String id) {
        keys.revoke(GeneratedIds.inPath("key", id));
        return Response.noContent().build();
    }

    private static ObjectNode write(ApiKey key) {
        return new JsonBuilder()
                .put("id", key.id())
                .put("name", key.name())
                .put("role", key.role())
                .put("territories", key.territoryIds())
                .put("createdAt", key.createdAt())
                .put("revokedAt", key.revokedAt())
                .build();
    }

    /** The body of a call that issues a key. */
    private record Order(String name, Role role, @Nullable List<String> territoryIds) {}
}

package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.input.InvalidInputException;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.access.NeedsRole;
import dev.punctual.rest.http.ETags;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.MissingException;
import dev.punctual.scheduling.webhook.WebhookHosts;
import dev.punctual.store.access.Role;
import dev.punctual.store.database.Page;
import dev.punctual.store.territory.Territories;
import dev.punctual.store.webhook.Webhook;
import dev.punctual.store.webhook.Webhooks;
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
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The endpoints for a territory's webhooks and their deliveries. */
@Path("territories/{territory}/webhooks")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
@NeedsRole(Role.ADMIN)
public class WebhooksResource {
    private static final int LONGEST_URL = 2000;

    @Inject
    Territories territories;

    @Inject
    Webhooks webhooks;

    @Inject
    WebhookHosts hosts;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @Inject
    ETags etags;

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        return JsonWriter.page(
                new Page<>(webhooks.list(territories.get(territoryId).id()), null), WebhooksResource::write);
    }

    @GET
    @Path("{id}")
    public Response get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return etags.read(write(find(territoryId, id)));
    }

    /** Creates or replaces a webhook. Only the response that creates it shows its secret. */
    @PUT
    @Path("{id}")
    @AuditedChange
    public Response put(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        territories.lock(territoryId);
        Optional<Webhook> old = webhooks.find(territoryId, id);
        Webhook webhook = JsonFields.read(
                body.json(),
                fields -> new Webhook(
                        fields.id("id", id),
                        fields.required("url", this::readUrl, URI.create("")),
                        Set.copyOf(fields.optional(
                                "events",
                                JsonValues.list(JsonValues.constant(Webhook.Event.class)),
                                List.of(Webhook.Event.values()))),
                        fields.optional(
                                "secret",
                                JsonValues::text,
                                old.map(Webhook::secret).orElseGet(Webhook::newSecret))));
        etags.check(territoryId, () -> write(find(territoryId, id)));
        webhooks.put(territoryId, webhook);
        Response answer = etags.written(old.isEmpty(), write(webhook));
        return old.isPresent()
                ? answer
                : Response.fromResponse(answer)
                        .entity(write(webhook).put("secret", webhook.secret()))
                        .build();
    }

    private URI readUrl(JsonNode json) {
        try {
            URI url = new URI(JsonValues.text(json));
            if (url.toString().length() <= LONGEST_URL && hosts.allows(url)) {
                return url;
            }
        } catch (URISyntaxException malformed) {
            throw new InvalidInputException("", "is not a URL");
        }
        throw new InvalidInputException(
                "",
                "must be an http or https URL, without a password,"
                        + " on a host that the operator lists in PUNCTUAL_WEBHOOK_HOSTS");
    }

    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response delete(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        etags.check(territoryId, () -> write(find(territoryId, id)));
        webhooks.delete(territoryId, id);
        return Response.noContent().build();
    }

    @GET
    @Path("{id}/deliveries")
    public JsonNode deliveries(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return JsonWriter.page(
                webhooks.deliveries(territoryId, find(territoryId, id).id(), query.read(QueryParameters::page)),
                delivery -> new JsonBuilder()
                        .put("id", delivery.id())
                        .put("status", delivery.status())
                        .put("attempts", delivery.attempts())
                        .put("lastFailure", delivery.lastFailure())
                        .put("event", Json.parse(delivery.body().getBytes(StandardCharsets.UTF_8)))
                        .build());
    }

    private Webhook find(String territoryId, String id) {
        return webhooks.find(territoryId, id).orElseThrow(() -> new MissingException("webhook", id));
    }

    private static ObjectNode write(Webhook webhook) {
        return new JsonBuilder()
                .put("id", webhook.id())
                .put("url", webhook.url())
                .put("events", webhook.events())
                .build();
    }
}

package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.PlanJson;
import dev.punctual.format.Times;
import dev.punctual.store.MissingException;
import dev.punctual.store.PlanHeader;
import dev.punctual.store.Plans;
import dev.punctual.store.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;

/** Stored plans, and which of them is the current one. */
@Path("territories/{territory}/plans")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PlansResource {
    @Inject
    Territories territories;

    @Inject
    Plans plans;

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        return JsonWriter.items(plans.list(territories.get(territoryId).id()), PlansResource::write);
    }

    @GET
    @Path("current")
    public JsonNode current(@PathParam("territory") String territoryId) {
        UUID id = territories.get(territoryId).currentPlanId();
        if (id == null) {
            throw new MissingException("Territory '" + territoryId + "' has no published plan.");
        }
        return whole(territoryId, id);
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return whole(territoryId, Ids.inPath("plan", id));
    }

    @POST
    @Path("{id}/publish")
    public JsonNode publish(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        return write(plans.publish(territoryId, Ids.inPath("plan", id)));
    }

    private JsonNode whole(String territoryId, UUID id) {
        return write(plans.header(territoryId, id)).setAll(PlanJson.write(plans.get(territoryId, id)));
    }

    private static ObjectNode write(PlanHeader plan) {
        return new JsonBuilder()
                .put("id", plan.id())
                .put("runId", plan.runId())
                .put("from", plan.horizon().from())
                .put("to", plan.horizon().to())
                .put("createdAt", Times.format(plan.createdAt(), plan.timeZone()))
                .put("summary", PlanJson.write(plan.summary()))
                .build();
    }
}

package dev.punctual.rest.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.PlanJson;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.plan.PlanChangesJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Plan;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.ETags;
import dev.punctual.rest.http.GeneratedIds;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.PageRequest;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.publish.Publisher;
import dev.punctual.schedule.view.PlanComparison;
import dev.punctual.schedule.view.PublishedSchedule;
import dev.punctual.store.Ledgers;
import dev.punctual.store.plan.Plans;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;

/** The endpoints that list, read, export, compare and publish stored plans. */
@Path("territories/{territory}/plans")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PlansResource {
    @Inject
    Territories territories;

    @Inject
    Plans plans;

    @Inject
    Ledgers ledgers;

    @Inject
    ETags etags;

    @Inject
    PlanExports exports;

    @Inject
    PlanCache cache;

    @Inject
    QueryParameters query;

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        PageRequest<DayRange> wanted = query.paged(QueryParameters::days);
        return JsonWriter.page(
                plans.list(territories.get(territoryId).id(), wanted.filter(), wanted.page()), PlansResource::write);
    }

    @GET
    @Path("{id}")
    public Response get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        // Read the header even if the plan is cached, to check that the plan still exists and is this territory's.
        PlanHeader header = plans.header(territoryId, resolve(territoryId, id));
        return etags.readUnchanging(
                header.id().toString(), () -> cache.get(header.id(), () -> whole(territoryId, header)));
    }

    @GET
    @Path("{id}/export")
    @Produces(MediaType.WILDCARD)
    public Response export(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        PlanExports.Order order = query.read(PlanExports.Order::read);
        PlanHeader header = plans.header(territoryId, resolve(territoryId, id));
        Plan plan = ledgers.read(territoryId, ledger -> PublishedSchedule.of(ledger, header.id()));
        return exports.of(territoryId, plan, order, "plan-" + header.days().from(), header.createdAt());
    }

    @GET
    @Path("{id}/changes")
    public JsonNode changes(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        PlanHeader header = plans.header(territoryId, resolve(territoryId, id));
        UUID since = query.read(fields -> Optional.ofNullable(fields.optional("since", JsonValues::text)))
                .map(other -> resolve(territoryId, other))
                .orElse(null);
        PlanComparison compared = ledgers.read(territoryId, ledger -> PlanComparison.of(ledger, header, since));
        JsonBuilder json = new JsonBuilder()
                .put("since", compared.since())
                .put("before", PlanJson.write(compared.before().summary()))
                .put("after", PlanJson.write(compared.after().summary()));
        return PlanChangesJson.write(compared.changes(), compared.after().timeZone(), json)
                .build();
    }

    /** The word "current" stands for the plan that was published last. */
    private UUID resolve(String territoryId, String id) {
        return id.equals("current")
                ? territories.get(territoryId).requireCurrentPlanId()
                : GeneratedIds.inPath("plan", id);
    }

    @POST
    @Path("{id}/publish")
    @AuditedChange
    public Response publish(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        UUID planId = GeneratedIds.inPath("plan", id);
        return Response.ok(write(ledgers.write(territoryId, ledger -> new Publisher(ledger).publish(planId))))
                .build();
    }

    private JsonNode whole(String territoryId, PlanHeader header) {
        // Leave out publishedAt, the one field that can change, so that the JSON can be cached for good.
        ObjectNode json = write(header).without("publishedAt");
        Plan plan = ledgers.read(territoryId, ledger -> ledger.plans().plan(header.id()));
        return json.setAll(PlanJson.write(plan));
    }

    public static ObjectNode write(PlanHeader plan) {
        return new JsonBuilder()
                .put("id", plan.id())
                .put("runId", plan.runId())
                .put("basePlanId", plan.basePlanId())
                .put("from", plan.days().from())
                .put("to", plan.days().to())
                .put("createdAt", IsoTimes.format(plan.createdAt(), plan.timeZone()))
                .put("publishedAt", plan.publishedAt(), time -> IsoTimes.format(time, plan.timeZone()))
                .put("summary", PlanJson.write(plan.summary()))
                .build();
    }
}

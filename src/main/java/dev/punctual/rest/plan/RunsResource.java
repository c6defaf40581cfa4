package dev.punctual.rest.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.options.OptionsJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Options;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.GeneratedIds;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.PageRequest;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.DayRange;
import dev.punctual.scheduling.run.Scheduler;
import dev.punctual.store.run.Run;
import dev.punctual.store.run.Runs;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** Starts, watches and cancels runs. */
@Path("territories/{territory}/runs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RunsResource {
    @Inject
    Scheduler scheduler;

    @Inject
    Territories territories;

    @Inject
    Runs runs;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @POST
    @AuditedChange
    public Response start(@PathParam("territory") String territoryId, @Context UriInfo uri) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Run run = scheduler.submit(territoryId, JsonFields.read(body.json(), RunsResource::readOrder));
        return Response.accepted(write(run, zone))
                .location(uri.getAbsolutePathBuilder().path(run.id().toString()).build())
                .build();
    }

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        PageRequest<Filter> wanted = query.paged(fields -> new Filter(
                QueryParameters.constants(fields, "status", Run.Status.class), QueryParameters.days(fields)));
        return JsonWriter.page(
                runs.list(
                        territoryId, wanted.filter().statuses(), wanted.filter().days(), wanted.page()),
                run -> write(run, zone));
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ZoneId zone = territories.get(territoryId).timeZone();
        return write(runs.get(territoryId, GeneratedIds.inPath("run", id)), zone);
    }

    /** A run that is cancelled in mid-search keeps its best plan so far. */
    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response cancel(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Run run = runs.cancel(territoryId, GeneratedIds.inPath("run", id));
        return Response.status(run.status() == Run.Status.RUNNING ? Response.Status.ACCEPTED : Response.Status.OK)
                .entity(write(run, zone))
                .build();
    }

    private static Run.Order readOrder(JsonFields fields) {
        Options options = fields.optional("options", OptionsJson::read, Options.NONE);
        UUID warmStartPlanId = fields.optional("warmStartPlanId", GeneratedIds::read);
        boolean publish = fields.optional("publish", JsonValues::bool, false);
        LocalDate from = fields.required("from", JsonValues::date, LocalDate.EPOCH);
        return new Run.Order(
                new DayRange(from, fields.required("to", JsonValues::date, from)).checkedForOnePlan(),
                options,
                warmStartPlanId,
                publish);
    }

    static JsonNode write(Run run, ZoneId zone) {
        Function<Instant, String> local = time -> IsoTimes.format(time, zone);
        return new JsonBuilder()
                .put("id", run.id())
                .put("status", run.status())
                .put("stage", run.stage())
                .put("progress", run.progress() == null ? 0.0 : run.progress().fraction())
                .put(
                        "search",
                        run.progress(),
                        progress -> new JsonBuilder()
                                .put("iterations", progress.iterations())
                                .put("unserved", progress.unserved())
                                .put("cost", progress.cost())
                                .build())
                .put("planId", run.planId())
                .put("published", run.published())
                .put("nextRunId", run.nextRunId())
                .put("failure", run.failure())
                .put("trigger", run.trigger())
                .put("attempts", run.attempts())
                .put("from", run.order().days().from())
                .put("to", run.order().days().to())
                .put("options", OptionsJson.write(run.order().options()))
                .put("warmStartPlanId", run.order().warmStartPlanId())
                .put("publish", run.order().publish())
                .putUnless("replan", run.order().replan(), false)
                .putUnless("displace", run.order().displace(), false)
                .putAny("displaced", run.displaced(), id -> id)
                .put("at", run.order().at(), local)
                .put("createdAt", run.createdAt(), local)
                .put("startedAt", run.startedAt(), local)
                .put("finishedAt", run.finishedAt(), local)
                .build();
    }

    /** The query parameters that narrow the list. */
    private record Filter(Set<Run.Status> statuses, DayRange days) {}
}

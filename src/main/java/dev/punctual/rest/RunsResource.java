package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.JsonFields;
import dev.punctual.format.JsonValues;
import dev.punctual.format.OptionsJson;
import dev.punctual.format.Times;
import dev.punctual.model.Options;
import dev.punctual.scheduling.Scheduler;
import dev.punctual.store.Horizon;
import dev.punctual.store.Run;
import dev.punctual.store.Runs;
import dev.punctual.store.Territories;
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
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    Body body;

    @POST
    public Response start(@PathParam("territory") String territoryId, @Context UriInfo uri) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Order order = JsonFields.read(body.json(), Order::read);
        Run run = scheduler.submit(territoryId, order.horizon(), order.options(), order.warmStartPlanId());
        return Response.accepted(write(run, zone))
                .location(uri.getAbsolutePathBuilder().path(run.id().toString()).build())
                .build();
    }

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        return JsonWriter.items(runs.list(territoryId), run -> write(run, zone));
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ZoneId zone = territories.get(territoryId).timeZone();
        return write(runs.get(territoryId, Ids.inPath("run", id)), zone);
    }

    @DELETE
    @Path("{id}")
    public Response cancel(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Run run = scheduler.cancel(territoryId, Ids.inPath("run", id));
        return Response.status(run.status() == Run.Status.RUNNING ? Response.Status.ACCEPTED : Response.Status.OK)
                .entity(write(run, zone))
                .build();
    }

    private static JsonNode write(Run run, ZoneId zone) {
        Function<Instant, String> local = time -> Times.format(time, zone);
        return new JsonBuilder()
                .put("id", run.id())
                .put("status", run.status())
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
                .put("failure", run.failure())
                .put("from", run.horizon().from())
                .put("to", run.horizon().to())
                .put("options", OptionsJson.write(run.options()))
                .put("warmStartPlanId", run.warmStartPlanId())
                .put("createdAt", run.createdAt(), local)
                .put("startedAt", run.startedAt(), local)
                .put("finishedAt", run.finishedAt(), local)
                .build();
    }

    private record Order(
            Horizon horizon, Options options, @Nullable UUID warmStartPlanId) {
        static Order read(JsonFields fields) {
            Options options = fields.optional("options", OptionsJson::read, Options.NONE);
            UUID warmStartPlanId = fields.optional("warmStartPlanId", Ids::read);
            LocalDate from = fields.required("from", JsonValues::date, LocalDate.EPOCH);
            return new Order(
                    new Horizon(from, fields.required("to", JsonValues::date, from)), options, warmStartPlanId);
        }
    }
}

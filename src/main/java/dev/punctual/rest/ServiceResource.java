package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.rest.access.Caller;
import dev.punctual.rest.access.NeedsRole;
import dev.punctual.scheduling.Metrics;
import dev.punctual.scheduling.run.Scheduler;
import dev.punctual.store.access.Role;
import dev.punctual.store.database.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;

/** The endpoints about the service itself: health, metrics, the caller's identity and the OpenAPI document. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class ServiceResource {
    private final JsonNode description = ApiDescription.read();

    @Inject
    Database database;

    @Inject
    Scheduler scheduler;

    @Inject
    Metrics metrics;

    @Inject
    HttpServletRequest request;

    @GET
    @Path("health")
    public JsonNode health() {
        return ready();
    }

    /** The liveness check. It ignores the database, because restarting a node does not mend a database outage. */
    @GET
    @Path("health/live")
    public JsonNode live() {
        return new JsonBuilder().put("status", "UP").build();
    }

    @GET
    @Path("health/ready")
    public JsonNode ready() {
        if (scheduler.isStopping() || !database.isReachable()) {
            throw new ProblemDocument(
                            Response.Status.SERVICE_UNAVAILABLE,
                            scheduler.isStopping() ? "The node is stopping." : "The database is not available.")
                    .toException();
        }
        return live();
    }

    @GET
    @Path("metrics")
    @Produces("text/plain; version=0.0.4; charset=utf-8")
    public byte[] metrics() throws IOException {
        return metrics.scrape();
    }

    @GET
    @Path("me")
    @NeedsRole(value = Role.VIEWER, anywhere = true)
    public JsonNode me() {
        Caller caller = Caller.of(request);
        return new JsonBuilder()
                .put("name", caller.name())
                .put("role", caller.everywhere())
                .putAny("territories", caller.byTerritory(), role -> role)
                .build();
    }

    @GET
    @Path("openapi.json")
    public JsonNode openApi() {
        return description;
    }
}

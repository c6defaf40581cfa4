package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.punctual.format.JsonBuilder;
import dev.punctual.store.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What the service says about itself, to anyone. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class ServiceResource {
    private final JsonNode description = description();

    @Inject
    Database database;

    @GET
    @Path("health")
    public JsonNode health() {
        if (!database.isReachable()) {
            throw new ProblemDocument(Response.Status.SERVICE_UNAVAILABLE, "The database is not available.")
                    .toException();
        }
        return new JsonBuilder().put("status", "UP").build();
    }

    @GET
    @Path("openapi.json")
    public JsonNode openApi() {
        return description;
    }

    static JsonNode description() {
        try (InputStream yaml = ServiceResource.class.getResourceAsStream("openapi.yaml")) {
            return new YAMLMapper().readTree(yaml);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

package dev.punctual.rest.learning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.FileOptions;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.CompletionJson;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.PageRequest;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.territory.ImportsResource;
import dev.punctual.schedule.DayRange;
import dev.punctual.store.history.Completions;
import dev.punctual.store.territory.Territories;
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
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The endpoints for completions, the finished jobs from which durations are learned. */
@Path("territories/{territory}/completions")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class CompletionsResource {
    @Inject
    Territories territories;

    @Inject
    Completions completions;

    @Inject
    ImportsResource imports;

    @Inject
    QueryParameters query;

    @POST
    @AuditedChange(large = true, hasParameters = true)
    public Response add(@PathParam("territory") String territoryId) {
        return imports.importAs(territoryId, FileOptions.TableKind.COMPLETIONS);
    }

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        PageRequest<Filter> wanted = query.paged(
                fields -> new Filter(fields.optional("serviceType", JsonValues::text), QueryParameters.days(fields)));
        return JsonWriter.page(
                completions.list(
                        territoryId,
                        wanted.filter().serviceType(),
                        wanted.filter().days(),
                        zone,
                        wanted.page()),
                job -> CompletionJson.write(job, zone));
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        ZoneId zone = territories.get(territoryId).timeZone();
        return CompletionJson.write(completions.get(territoryId, id), zone);
    }

    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response delete(@PathParam("territory") String territoryId, @PathParam("id") String id) {
        completions.delete(territoryId, id);
        return Response.noContent().build();
    }

    /** The query parameters that narrow the list. */
    private record Filter(@Nullable String serviceType, DayRange days) {}
}

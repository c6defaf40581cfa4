package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.JsonValues;
import dev.punctual.schedule.Days;
import dev.punctual.store.Audit;
import dev.punctual.store.Role;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The audit trail. */
@Path("audit")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AuditResource {
    @Inject
    Audit audit;

    @Inject
    Query query;

    @GET
    @Needs(Role.ADMIN)
    public JsonNode list() {
        Paged<Filter> wanted =
                query.paged(fields -> new Filter(fields.optional("territoryId", JsonValues::text), Query.days(fields)));
        Days days = wanted.filter().days();
        return JsonWriter.page(
                audit.list(
                        wanted.filter().territoryId(),
                        days.start(ZoneOffset.UTC),
                        days.end(ZoneOffset.UTC),
                        wanted.page()),
                entry -> new JsonBuilder()
                        .put("at", entry.at())
                        .put("actor", entry.actor())
                        .put("territoryId", entry.territoryId())
                        .put("action", entry.action())
                        .put("detail", entry.detail())
                        .build());
    }

    private record Filter(@Nullable String territoryId, Days days) {}
}

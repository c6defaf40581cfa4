package dev.punctual.rest.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonValues;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.PageRequest;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.schedule.DayRange;
import dev.punctual.store.access.AuditTrail;
import dev.punctual.store.access.Role;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The endpoint that lists the audit trail. */
@Path("audit")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AuditResource {
    @Inject
    AuditTrail audit;

    @Inject
    QueryParameters query;

    @GET
    @NeedsRole(Role.ADMIN)
    public JsonNode list() {
        PageRequest<Filter> wanted = query.paged(
                fields -> new Filter(fields.optional("territoryId", JsonValues::text), QueryParameters.days(fields)));
        DayRange days = wanted.filter().days();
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

    /** The query parameters that narrow the list. */
    private record Filter(@Nullable String territoryId, DayRange days) {}
}

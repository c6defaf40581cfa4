package dev.punctual.rest;

import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.ProblemFiles;
import dev.punctual.input.InvalidInputException;
import dev.punctual.store.Imported;
import dev.punctual.store.Records;
import dev.punctual.store.Territories;
import dev.punctual.travel.TravelMatrix;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Files of records, and of finished jobs, that are sent to a territory. */
@Path("territories/{territory}/imports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ImportsResource {
    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    Body body;

    @Inject
    Query query;

    @POST
    @Change(large = true, hasParameters = true)
    public Response importFile(@PathParam("territory") String territoryId) {
        return importAs(territoryId, null);
    }

    Response importAs(String territoryId, FileOptions.@Nullable TableKind table) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Order order = query.read(fields ->
                new Order(Query.fileOptions(fields, zone, table), fields.optional("dryRun", Query::flag, false)));
        Imported imported =
                records.importAll(territoryId, ProblemFiles.read(body.bytes(), order.reading()), order.dryRun());
        Dataset data = imported.records();
        // Throwing undoes the whole change.
        if (table == FileOptions.TableKind.COMPLETIONS && !data.holdsOnlyCompletions()) {
            throw new InvalidInputException("", "holds more than completions; send it to imports");
        }
        return Response.ok(new JsonBuilder()
                        .put("dryRun", order.dryRun())
                        .put("skills", data.skills().size())
                        .put("technicians", data.technicians().size())
                        .put("shifts", data.shifts().size())
                        .put("serviceTypes", data.serviceTypes().size())
                        .put("requests", data.requests().size())
                        .put("completions", data.completions().size())
                        .put("scenarios", data.scenarios().size())
                        .put(
                                "matrixLocations",
                                data.travel() != null && data.travel().source() instanceof TravelMatrix matrix
                                        ? matrix.locationIds().size()
                                        : 0)
                        .put("replaced", imported.replaced())
                        .put("warnings", imported.warnings())
                        .build())
                .build();
    }

    private record Order(FileOptions reading, boolean dryRun) {}
}

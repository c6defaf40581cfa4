package dev.punctual.rest.territory;

import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.input.InvalidInputException;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ChangeInterceptor;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.scheduling.day.RecordIntake;
import dev.punctual.store.territory.Territories;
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

/** The endpoint that imports a file of records or completions into a territory. */
@Path("territories/{territory}/imports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ImportsResource {
    @Inject
    Territories territories;

    @Inject
    RecordIntake intake;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @POST
    @AuditedChange(large = true, hasParameters = true)
    public Response importFile(@PathParam("territory") String territoryId) {
        return importAs(territoryId, null);
    }

    public Response importAs(String territoryId, FileOptions.@Nullable TableKind table) {
        ZoneId zone = territories.get(territoryId).timeZone();
        Order order = query.read(fields -> {
            RecordIntake.ImportOptions options = readOptions(fields, table == null);
            return new Order(QueryParameters.fileOptions(fields, zone, table), options);
        });
        RecordIntake.Imported imported = intake.importAll(
                territoryId,
                ProblemFiles.read(body.bytes(), order.reading(), EchoedFields::undoInFile),
                order.options());
        Dataset data = imported.records();
        // The exception rolls back the import that was just made.
        if (table == FileOptions.TableKind.COMPLETIONS && !data.holdsOnlyCompletions()) {
            throw new InvalidInputException("", "holds more than completions; send it to imports");
        }
        return Response.ok(new JsonBuilder()
                        .put("dryRun", order.options().dryRun())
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
                        .put("replaced", imported.written().known())
                        .put(ChangeInterceptor.CHANGED, imported.written().changed())
                        .put("cancelled", order.options().complete() ? imported.cancelled() : null)
                        .put("warnings", imported.written().warnings())
                        .build())
                .build();
    }

    private static RecordIntake.ImportOptions readOptions(JsonFields fields, boolean mayListRequests) {
        boolean complete = mayListRequests && fields.optional("complete", QueryParameters::flag, false);
        Integer mostCancelled = mayListRequests ? fields.optional("maxCancelled", QueryParameters::count) : null;
        if (mostCancelled != null && !complete) {
            fields.fail("maxCancelled", "is only for a list that is complete");
        }
        return new RecordIntake.ImportOptions(
                fields.optional("dryRun", QueryParameters::flag, false), complete, mostCancelled);
    }

    /** The query of an import: how to read the file, and how to apply it. */
    private record Order(FileOptions reading, RecordIntake.ImportOptions options) {}
}

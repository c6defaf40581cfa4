package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.Upload;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.upload.UploadRecords;
import dev.punctual.format.upload.UploadReport;
import dev.punctual.input.InvalidInputException;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ChangeInterceptor;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.schedule.intake.RequestChange;
import dev.punctual.scheduling.imports.FileImports;
import dev.punctual.scheduling.imports.ImportServices;
import dev.punctual.store.imports.ImportSettings;
import dev.punctual.store.imports.ImportStore;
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
    /** The most changes that a dry run lists. Closures come first, so they are the last to be cut off. */
    private static final int MOST_CHANGES = 10_000;

    @Inject
    Territories territories;

    @Inject
    FileImports imports;

    @Inject
    ImportServices services;

    @Inject
    ImportStore store;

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
        Call call = query.read(fields -> new Call(
                QueryParameters.fileOptions(fields, zone, table),
                readOptions(fields, table == null),
                fields.optional("remember", QueryParameters::flag, false)));
        ImportSettings remembered = store.settings(territoryId);
        FileOptions reading = call.reading().or(remembered.reading());
        Upload upload = ProblemFiles.read(body.bytes(), services.withOwnProfiles(reading), EchoedFields::undoInFile);
        FileImports.Imported imported = imports.importAll(territoryId, upload, call.options());
        UploadRecords records = upload.records();
        // Throwing undoes the whole change.
        if (table == FileOptions.TableKind.COMPLETIONS
                && !(imported.records().holdsOnlyCompletions()
                        && records.rosters.isEmpty()
                        && records.timeOff.isEmpty())) {
            throw new InvalidInputException("", "holds more than completions; send it to imports");
        }
        boolean remember = call.remember() && !call.options().dryRun();
        if (remember) {
            store.save(territoryId, new ImportSettings(reading, remembered.addressMap()));
        }
        JsonBuilder answer = counts(imported.records(), records)
                .put("dryRun", call.options().dryRun())
                .put("replaced", imported.written().known())
                .put(
                        ChangeInterceptor.CHANGED,
                        imported.written().changed()
                                + (remember && !store.settings(territoryId).equals(remembered) ? 1 : 0))
                .put("cancelled", call.options().complete() ? imported.cancelled() : null)
                .put(
                        "changes",
                        call.options().dryRun()
                                ? JsonBuilder.array(
                                        imported.changes().stream()
                                                .limit(MOST_CHANGES)
                                                .toList(),
                                        ImportsResource::write)
                                : null)
                .put("warnings", imported.written().warnings());
        return Response.ok(UploadReport.addTo(
                                answer,
                                records,
                                upload.tables(),
                                zone,
                                call.options().dryRun())
                        .build())
                .build();
    }

    private static JsonBuilder counts(Dataset data, UploadRecords records) {
        return new JsonBuilder()
                .put("skills", data.skills().size())
                .put("technicians", data.technicians().size())
                .put("shifts", data.shifts().size())
                .putUnless("rosters", records.rosters.size(), 0)
                .putUnless("timeOff", records.timeOff.size(), 0)
                .put("serviceTypes", data.serviceTypes().size())
                .put("requests", data.requests().size())
                .put("completions", data.completions().size())
                .put("scenarios", data.scenarios().size())
                .put(
                        "matrixLocations",
                        data.travel() != null && data.travel().source() instanceof TravelMatrix matrix
                                ? matrix.locationIds().size()
                                : 0);
    }

    private static JsonNode write(RequestChange change) {
        return new JsonBuilder()
                .put("requestId", change.requestId())
                .put("change", change.kind())
                .put("status", change.status())
                .putAny("fields", change.fields(), field -> field)
                .build();
    }

    private static FileImports.Options readOptions(JsonFields fields, boolean mayListRequests) {
        boolean complete = mayListRequests && fields.optional("complete", QueryParameters::flag, false);
        Integer mostCancelled = mayListRequests ? fields.optional("maxCancelled", QueryParameters::count) : null;
        if (mostCancelled != null && !complete) {
            fields.fail("maxCancelled", "is only for a list that is complete");
        }
        return new FileImports.Options(
                fields.optional("dryRun", QueryParameters::flag, false), complete, mostCancelled);
    }

    /**
     * The query parameters of an import. {@code remember} asks the territory to keep the mappings for later imports.
     */
    private record Call(FileOptions reading, FileImports.Options options, boolean remember) {}
}

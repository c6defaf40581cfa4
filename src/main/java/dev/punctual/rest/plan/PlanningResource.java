package dev.punctual.rest.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.FileOptions;
import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.Upload;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.upload.StoredRecords;
import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.rest.access.NeedsRole;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.scheduling.imports.ImportServices;
import dev.punctual.scheduling.run.DirectPlanning;
import dev.punctual.store.access.Role;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The endpoints that solve or evaluate a problem sent in the request, and store nothing. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
@NeedsRole(value = Role.PLANNER, anywhere = true)
public class PlanningResource {
    @Inject
    DirectPlanning planning;

    @Inject
    ImportServices services;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @POST
    @Path("solve")
    public JsonNode solve() {
        FileOptions reading =
                query.read(fields -> QueryParameters.fileOptions(fields, FileOptions.DEFAULT.timeZone(), null));
        return body.withLarge(bytes -> {
            Upload upload = ProblemFiles.read(bytes, services.withOwnProfiles(reading))
                    .joining(StoredRecords.NONE, services::geocoder);
            return PlanJson.write(upload.annotate(planning.solve(upload.toProblem(Options.NONE))));
        });
    }

    @POST
    @Path("evaluate")
    public JsonNode evaluate() {
        return body.withLarge(bytes -> {
            Evaluation asked = Evaluation.read(Json.parse(bytes));
            return PlanJson.write(planning.evaluate(Objects.requireNonNull(asked.problem()), asked.routes()));
        });
    }

    /** The body of an evaluation. The problem is null only while errors in the input are being collected. */
    private record Evaluation(@Nullable Problem problem, List<Assignment> routes) {
        /** Takes {@code {"problem": ..., "plan": ...}}, or a problem with {@code routes} among its own fields. */
        static Evaluation read(JsonNode json) {
            if (json instanceof ObjectNode flat && json.has("routes") && !json.has("problem")) {
                List<Assignment> routes = PlanJson.readAssignments(flat);
                return new Evaluation(ProblemJson.read(flat.without("routes")), routes);
            }
            return JsonFields.read(json, fields -> {
                if (!fields.has("problem")) {
                    fields.fail("problem", "is required");
                }
                return new Evaluation(
                        fields.optional("problem", ProblemJson::read),
                        fields.required("plan", PlanJson::readAssignments, List.of()));
            });
        }
    }
}

package dev.punctual.rest.plan;

import dev.punctual.format.Json;
import dev.punctual.format.export.PlanFormat;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.model.Plan;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.scheduling.run.DirectPlanning;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Answers with a plan as the file that the query string asks for. */
@RequestScoped
class PlanExports {
    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    DirectPlanning planning;

    /** The export that the query string asks for. */
    record Order(PlanFormat format, @Nullable String technicianId, boolean geometry) {
        static Order read(JsonFields fields) {
            return new Order(
                    fields.required("format", JsonValues.constant(PlanFormat.class), PlanFormat.CSV),
                    fields.optional("technicianId", JsonValues::text),
                    fields.optional("geometry", QueryParameters::flag, false));
        }
    }

    /**
     * Builds the response that downloads the plan.
     *
     * @param name the file's name, without its extension
     */
    Response of(String territoryId, Plan plan, Order order, String name, Instant madeAt) {
        String technicianId = order.technicianId();
        Plan shown = technicianId == null ? plan : plan.ofTechnician(technicianId);
        if (technicianId != null && shown.routes().isEmpty()) {
            // Check that the technician exists. An empty file is right for someone with no work, but not for a typo.
            records.get(RecordCollection.TECHNICIAN, territoryId, technicianId);
        }
        byte[] file = order.geometry() && order.format() == PlanFormat.GEOJSON
                ? Json.compact(
                        planning.geoJson(shown, territories.travel(territoryId).source()))
                : order.format().write(shown, territoryId, madeAt);
        return Response.ok(file, order.format().mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name + "." + order.format().extension() + "\"")
                .build();
    }
}

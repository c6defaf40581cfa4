package dev.punctual.rest.learning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.distribution.fit.Fit;
import dev.punctual.format.export.FitChart;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.options.FitJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.ConcurrencyLimit;
import dev.punctual.rest.access.Caller;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.access.AuditTrail;
import dev.punctual.store.history.Fits;
import dev.punctual.store.history.StoredFit;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneId;
import java.util.Arrays;

/** The endpoints for the distributions that were learned from finished jobs. */
@Path("territories/{territory}/distributions")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DistributionsResource {
    @Inject
    Territories territories;

    @Inject
    Fits fits;

    @Inject
    ConcurrencyLimit concurrency;

    @Inject
    QueryParameters query;

    @Inject
    AuditTrail audit;

    @Inject
    HttpServletRequest request;

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        return JsonWriter.page(
                fits.list(territoryId, query.read(QueryParameters::page)),
                fit -> describe(fit, zone).build());
    }

    /**
     * Refits the changed service types now. This is not an {@link AuditedChange}, because each type is fitted in its
     * own transaction and a repeat finds nothing to do.
     */
    @POST
    public JsonNode refit(@PathParam("territory") String territoryId) {
        query.read(QueryParameters::page);
        audit.record(Caller.of(request).name(), territories.get(territoryId).id(), "refit", null);
        return concurrency.large(() -> {
            fits.refit(territoryId, () -> true);
            return list(territoryId);
        });
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("territory") String territoryId, @PathParam("id") String serviceType) {
        ZoneId zone = territories.get(territoryId).timeZone();
        StoredFit fit = fits.get(territoryId, serviceType);
        return describe(fit, zone)
                .put("setAsideCompletionIds", fit.setAsideIds())
                .put(
                        "technicians",
                        JsonBuilder.array(
                                fit.technicians(),
                                own -> FitJson.write(
                                                own.fit(), new JsonBuilder().put("technicianId", own.technicianId()))
                                        .build()))
                .build();
    }

    @GET
    @Path("{id}/chart")
    @Produces("image/svg+xml")
    public byte[] chart(@PathParam("territory") String territoryId, @PathParam("id") String serviceType) {
        Fit fit = fits.get(territoryId, serviceType).distribution().fit();
        double[] minutes = fits.minutes(territoryId, serviceType);
        if (Arrays.stream(minutes).noneMatch(value -> value <= fit.limitMinutes())) {
            throw new MissingException("The completions that this distribution was learned from are gone.");
        }
        return FitChart.svg(serviceType, fit, minutes);
    }

    private static JsonBuilder describe(StoredFit fit, ZoneId zone) {
        return FitJson.write(
                fit.distribution().fit(),
                new JsonBuilder()
                        .put("serviceType", fit.distribution().serviceType())
                        .put("version", fit.distribution().version())
                        .put("fittedAt", IsoTimes.format(fit.fittedAt(), zone))
                        .put("stale", fit.stale()));
    }
}

package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.format.FitJson;
import dev.punctual.format.Json;
import dev.punctual.format.JsonBuilder;
import dev.punctual.format.JsonFields;
import dev.punctual.format.JsonValues;
import dev.punctual.format.OptionsJson;
import dev.punctual.format.TrafficCsv;
import dev.punctual.format.TravelJson;
import dev.punctual.model.Options;
import dev.punctual.planning.Planner;
import dev.punctual.store.MissingException;
import dev.punctual.store.Territories;
import dev.punctual.store.Territory;
import dev.punctual.travel.Travel;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Territories with their settings and traffic. */
@Path("territories")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TerritoriesResource {
    @Inject
    Territories territories;

    @Inject
    Body body;

    @GET
    public JsonNode list() {
        return JsonWriter.items(
                territories.list(), territory -> describe(territory).build());
    }

    @GET
    @Path("{territory}")
    public JsonNode get(@PathParam("territory") String id) {
        return describe(territories.get(id))
                .put("travel", TravelJson.write(territories.travel(id)))
                .build();
    }

    @PUT
    @Path("{territory}")
    public Response put(@PathParam("territory") String id) {
        return body.withLarge(bytes -> {
            Settings settings = JsonFields.read(Json.parse(bytes), fields -> Settings.read(fields, id));
            if (settings.options() != null) {
                Planner.check(settings.options());
            }
            boolean created = territories.put(
                    id,
                    settings.name(),
                    settings.timeZone(),
                    settings.options(),
                    settings.fitting(),
                    settings.travel());
            return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                    .entity(get(id))
                    .build();
        });
    }

    @DELETE
    @Path("{territory}")
    public void delete(@PathParam("territory") String id) {
        territories.delete(id);
    }

    @GET
    @Path("{territory}/traffic")
    @Produces("text/csv")
    public byte[] traffic(@PathParam("territory") String id) {
        return TrafficCsv.write(territories
                .traffic(id)
                .orElseThrow(() -> new MissingException("Territory '" + id + "' has no traffic profile.")));
    }

    @PUT
    @Path("{territory}/traffic")
    public void putTraffic(@PathParam("territory") String id) {
        territories.setTraffic(id, TrafficCsv.read(body.bytes()));
    }

    @DELETE
    @Path("{territory}/traffic")
    public void deleteTraffic(@PathParam("territory") String id) {
        territories.setTraffic(id, null);
    }

    private static JsonBuilder describe(Territory territory) {
        return new JsonBuilder()
                .put("id", territory.id())
                .put("name", territory.name())
                .put("timeZone", territory.timeZone())
                .put("options", OptionsJson.write(territory.options()))
                .put("fitting", FitJson.write(territory.fitting()))
                .put("currentPlanId", territory.currentPlanId());
    }

    private record Settings(
            @Nullable String name,
            ZoneId timeZone,
            @Nullable Options options,
            @Nullable FitOptions fitting,
            @Nullable Travel travel) {
        static Settings read(JsonFields fields, String id) {
            // What a GET gave can be put back as it is; only publishing sets the current plan.
            fields.id("id", id);
            fields.has("currentPlanId");
            return new Settings(
                    fields.optional("name", JsonValues::text),
                    fields.required("timeZone", JsonValues::zone, ZoneOffset.UTC),
                    fields.optional("options", OptionsJson::read),
                    fields.optional("fitting", FitJson::readOptions),
                    fields.optional("travel", TravelJson::read));
        }
    }
}

package dev.punctual.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.RequestJson;
import dev.punctual.format.ServiceTypeJson;
import dev.punctual.format.ShiftJson;
import dev.punctual.format.SkillJson;
import dev.punctual.format.TechnicianJson;
import dev.punctual.store.Kind;
import dev.punctual.store.Records;
import dev.punctual.store.Territories;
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
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** The five collections of a territory, which differ only in their records. */
@Path("territories/{territory}/{collection: skills|technicians|shifts|service-types|requests}")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
@SuppressWarnings("NullAway.Init")
public class RecordsResource {
    private static final Map<String, Form<?>> FORMS = Map.of(
            "skills",
                    new Form<>(
                            Kind.SKILL,
                            (json, id, zone) -> SkillJson.read(json, id),
                            (skill, zone) -> SkillJson.write(skill)),
            "technicians",
                    new Form<>(
                            Kind.TECHNICIAN,
                            (json, id, zone) -> TechnicianJson.read(json, id),
                            (technician, zone) -> TechnicianJson.write(technician)),
            "service-types",
                    new Form<>(
                            Kind.SERVICE_TYPE,
                            (json, id, zone) -> ServiceTypeJson.read(json, id),
                            (type, zone) -> ServiceTypeJson.write(type)),
            "shifts", new Form<>(Kind.SHIFT, ShiftJson::read, ShiftJson::write),
            "requests", new Form<>(Kind.REQUEST, RequestJson::read, RequestJson::write));

    @PathParam("territory")
    String territoryId;

    @PathParam("collection")
    String collection;

    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    Body body;

    @GET
    public JsonNode list() {
        return list(form(), zone());
    }

    private <T> JsonNode list(Form<T> form, ZoneId zone) {
        return JsonWriter.items(
                records.list(form.kind(), territoryId), record -> form.writer().apply(record, zone));
    }

    @GET
    @Path("{id}")
    public JsonNode get(@PathParam("id") String id) {
        return get(form(), id, zone());
    }

    private <T> JsonNode get(Form<T> form, String id, ZoneId zone) {
        return form.writer().apply(records.get(form.kind(), territoryId, id), zone);
    }

    @PUT
    @Path("{id}")
    public Response put(@PathParam("id") String id) {
        return put(form(), id, zone());
    }

    private <T> Response put(Form<T> form, String id, ZoneId zone) {
        T record = form.reader().read(body.json(), id, zone);
        boolean created = records.put(form.kind(), territoryId, record);
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(form.writer().apply(record, zone))
                .build();
    }

    @DELETE
    @Path("{id}")
    public void delete(@PathParam("id") String id) {
        records.delete(form().kind(), territoryId, id);
    }

    private Form<?> form() {
        return Objects.requireNonNull(FORMS.get(collection));
    }

    private ZoneId zone() {
        return territories.get(territoryId).timeZone();
    }

    private interface Reader<T> {
        T read(JsonNode json, String id, ZoneId zone);
    }

    private record Form<T>(Kind<T> kind, Reader<T> reader, BiFunction<T, ZoneId, JsonNode> writer) {}
}

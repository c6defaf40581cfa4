package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.JsonFields;
import dev.punctual.format.json.JsonValues;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.RosterJson;
import dev.punctual.format.json.record.ScenarioJson;
import dev.punctual.format.json.record.ServiceTypeJson;
import dev.punctual.format.json.record.ShiftJson;
import dev.punctual.format.json.record.SkillJson;
import dev.punctual.format.json.record.TechnicianJson;
import dev.punctual.format.json.record.TimeOffJson;
import dev.punctual.model.Request;
import dev.punctual.rest.AuditedChange;
import dev.punctual.rest.http.ETags;
import dev.punctual.rest.http.JsonWriter;
import dev.punctual.rest.http.MergePatch;
import dev.punctual.rest.http.PageRequest;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.http.RequestBody;
import dev.punctual.rest.order.OrderJson;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.PublishedRoutes;
import dev.punctual.scheduling.day.RecordIntake;
import dev.punctual.scheduling.imports.SingleRequests;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Page;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.RecordFilter;
import dev.punctual.store.record.Records;
import dev.punctual.store.territory.Territories;
import dev.punctual.store.territory.Territory;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The endpoints for a territory's skills, technicians, shifts, service types, requests, scenarios, rosters and time
 * off. One class serves them all, because they differ only in their JSON and their filters.
 */
@Path("territories/{territory}/"
        + "{collection: skills|technicians|shifts|service-types|requests|scenarios|rosters|time-off}")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class RecordsResource {
    private static final Map<String, Form<?>> FORMS = Map.of(
            "skills",
            new Form<>(
                    RecordCollection.SKILL,
                    (json, id, territory) -> SkillJson.read(json, id),
                    (fields, zone) -> RecordFilter.NONE),
            "technicians",
            new Form<>(
                    RecordCollection.TECHNICIAN,
                    (json, id, territory) -> TechnicianJson.read(json, id),
                    (fields, zone) -> RecordFilter.NONE),
            "service-types",
            new Form<>(
                    RecordCollection.SERVICE_TYPE,
                    (json, id, territory) -> ServiceTypeJson.read(json, id),
                    (fields, zone) -> RecordFilter.NONE),
            "scenarios",
            new Form<>(
                    RecordCollection.SCENARIO,
                    (json, id, territory) -> ScenarioJson.read(json, id),
                    (fields, zone) -> RecordFilter.NONE),
            "rosters",
            new Form<>(
                    RecordCollection.ROSTER,
                    (json, id, territory) -> RosterJson.read(json, id, territory.timeZone()),
                    (fields, zone) -> RecordFilter.NONE),
            "time-off",
            new Form<>(
                    RecordCollection.TIME_OFF,
                    (json, id, territory) -> TimeOffJson.read(json, id, territory.timeZone()),
                    (fields, zone) -> RecordFilter.NONE),
            "shifts",
            new Form<>(
                    RecordCollection.SHIFT,
                    (json, id, territory) ->
                            ShiftJson.read(json, id, null, territory.timeZone(), territory.startPlace()),
                    RecordsResource::shiftFilter),
            "requests",
            new Form<>(
                    RecordCollection.REQUEST,
                    (json, id, territory) -> RequestJson.read(json, id, territory.timeZone()),
                    RecordsResource::requestFilter));

    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    RecordIntake intake;

    @Inject
    Ledgers ledgers;

    @Inject
    SingleRequests singleRequests;

    @Inject
    RequestBody body;

    @Inject
    QueryParameters query;

    @Inject
    ETags etags;

    private static RecordFilter shiftFilter(JsonFields fields, ZoneId zone) {
        String technicianId = fields.optional("technicianId", JsonValues::text);
        return RecordFilter.shifts(QueryParameters.days(fields), zone, technicianId);
    }

    private static RecordFilter requestFilter(JsonFields fields, ZoneId zone) {
        Set<Request.Status> statuses = QueryParameters.constants(fields, "status", Request.Status.class);
        return RecordFilter.requests(QueryParameters.days(fields), zone, statuses);
    }

    @GET
    public JsonNode list(@PathParam("territory") String territoryId, @PathParam("collection") String collection) {
        return list(form(collection), territoryId);
    }

    private <T> JsonNode list(Form<T> form, String territoryId) {
        ZoneId zone = territories.get(territoryId).timeZone();
        PageRequest<RecordFilter> wanted = query.paged(fields -> form.filter().apply(fields, zone));
        Page<T> page = records.list(form.collection(), territoryId, wanted.filter(), wanted.page());
        return JsonWriter.page(page, writer(form.collection(), territoryId, page.items(), zone));
    }

    /**
     * Returns a function that writes the found records as JSON. A request's whole work order is read only if it has a
     * promise or a hold, which few do.
     */
    private <T> Function<T, JsonNode> writer(
            RecordCollection<T> collection, String territoryId, List<T> found, ZoneId zone) {
        List<String> arranged = collection != RecordCollection.REQUEST
                ? List.of()
                : records.arranged(
                        territoryId, found.stream().map(collection::id).toList());
        Map<String, WorkOrder> orders = arranged.isEmpty()
                ? Map.of()
                : ledgers.read(
                        territoryId,
                        ledger -> PublishedRoutes.byId(ledger.orders().find(arranged)));
        return record -> Optional.ofNullable(orders.get(collection.id(record)))
                .map(order -> OrderJson.write(order, zone))
                .orElseGet(() -> collection.toJson(record, zone));
    }

    @GET
    @Path("{id}")
    public Response get(
            @PathParam("territory") String territoryId,
            @PathParam("collection") String collection,
            @PathParam("id") String id) {
        return etags.read(stored(form(collection).collection(), territoryId, id));
    }

    private <T> JsonNode stored(RecordCollection<T> collection, String territoryId, String id) {
        ZoneId zone = territories.get(territoryId).timeZone();
        T record = records.get(collection, territoryId, id);
        return writer(collection, territoryId, List.of(record), zone).apply(record);
    }

    @PUT
    @Path("{id}")
    @AuditedChange
    public Response put(
            @PathParam("territory") String territoryId,
            @PathParam("collection") String collection,
            @PathParam("id") String id) {
        return put(form(collection), territoryId, id);
    }

    private <T> Response put(Form<T> form, String territoryId, String id) {
        JsonNode sent = completed(form, territoryId, body.json(), id);
        T record = form.reader()
                .read(
                        sent.has("own") ? EchoedFields.undo(sent, presentHold(territoryId, id)) : sent,
                        id,
                        territories.get(territoryId));
        etags.check(territoryId, () -> stored(form.collection(), territoryId, id));
        boolean created = intake.put(territoryId, record);
        return etags.written(created, stored(form.collection(), territoryId, id));
    }

    private JsonNode completed(Form<?> form, String territoryId, JsonNode record, String id) {
        return form.collection() == RecordCollection.REQUEST
                ? singleRequests.complete(territoryId, record, id)
                : record;
    }

    private JsonNode presentHold(String territoryId, String requestId) {
        return ledgers.write(
                territoryId,
                ledger -> ledger.orders().find(List.of(requestId)).stream()
                        .flatMap(order -> Stream.ofNullable(order.hold()))
                        .map(hold -> OrderJson.write(hold, ledger.zone()))
                        .findFirst()
                        .orElseGet(() -> new JsonBuilder().build()));
    }

    /** Changes some fields of a record. The body is a JSON merge patch. */
    @PATCH
    @Path("{id}")
    @AuditedChange
    public Response patch(
            @PathParam("territory") String territoryId,
            @PathParam("collection") String collection,
            @PathParam("id") String id) {
        return patch(form(collection), territoryId, id);
    }

    private <T> Response patch(Form<T> form, String territoryId, String id) {
        territories.lock(territoryId);
        JsonNode stored = stored(form.collection(), territoryId, id);
        etags.check(territoryId, () -> stored);
        // A status is an instruction, so it is passed on only if the patch gives one.
        JsonNode merged = MergePatch.apply(((ObjectNode) stored).without("status"), body.json());
        T record = form.reader()
                .read(
                        EchoedFields.undo(completed(form, territoryId, merged, id), stored.path("hold")),
                        id,
                        territories.get(territoryId));
        if (record instanceof Request request) {
            intake.patch(territoryId, request);
        } else {
            intake.put(territoryId, record);
        }
        return etags.written(false, stored(form.collection(), territoryId, id));
    }

    @DELETE
    @Path("{id}")
    @AuditedChange
    public Response delete(
            @PathParam("territory") String territoryId,
            @PathParam("collection") String collection,
            @PathParam("id") String id) {
        RecordCollection<?> target = form(collection).collection();
        etags.check(territoryId, () -> stored(target, territoryId, id));
        intake.delete(target, territoryId, id);
        return Response.noContent().build();
    }

    private static Form<?> form(String collection) {
        return Objects.requireNonNull(FORMS.get(collection));
    }

    /** Reads one record from JSON, given the id in the URL. */
    private interface Reader<T> {
        T read(JsonNode json, String id, Territory territory);
    }

    /** What differs between collections: where records are stored, and how they and their filters are read. */
    private record Form<T>(
            RecordCollection<T> collection, Reader<T> reader, BiFunction<JsonFields, ZoneId, RecordFilter> filter) {}
}

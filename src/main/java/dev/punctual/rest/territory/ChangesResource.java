package dev.punctual.rest.territory;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.plan.DispatchJson;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.rest.http.QueryParameters;
import dev.punctual.rest.order.EventsResource;
import dev.punctual.rest.order.OrderJson;
import dev.punctual.rest.plan.PlansResource;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.view.PublishedRoutes;
import dev.punctual.schedule.view.PublishedSchedule;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Page;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The change feed's endpoint: every record that has changed since a cursor, as it is now. */
@Path("territories/{territory}/changes")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ChangesResource {
    @Inject
    ChangeLog changes;

    @Inject
    Ledgers ledgers;

    @Inject
    Records records;

    @Inject
    QueryParameters query;

    @GET
    public JsonNode list(@PathParam("territory") String territoryId) {
        Page.Wanted wanted = query.read(QueryParameters::page);
        long since = wanted.position(0);
        return ledgers.read(territoryId, ledger -> {
            List<ChangeLog.Entry> found = changes.after(territoryId, since, wanted.limit() + 1);
            List<ChangeLog.Entry> entries = found.subList(0, Math.min(found.size(), wanted.limit()));
            Map<ChangeLog.Type, Map<String, JsonBuilder>> present = new EnumMap<>(ChangeLog.Type.class);
            entries.stream()
                    .collect(Collectors.groupingBy(
                            ChangeLog.Entry::type, Collectors.mapping(ChangeLog.Entry::id, Collectors.toSet())))
                    .forEach((type, ids) -> present.put(type, read(territoryId, ledger, type, ids)));
            return new JsonBuilder()
                    .put(
                            "items",
                            JsonBuilder.array(
                                    entries,
                                    entry -> write(
                                            entry,
                                            Objects.requireNonNull(present.get(entry.type()))
                                                    .get(entry.id()),
                                            ledger.zone())))
                    .put(
                            "nextCursor",
                            QueryParameters.cursor(Long.toString(
                                    entries.isEmpty()
                                            ? since
                                            : entries.get(entries.size() - 1).position())))
                    .put("more", found.size() > entries.size())
                    .build();
        });
    }

    private static JsonNode write(ChangeLog.Entry entry, @Nullable JsonBuilder content, ZoneId zone) {
        ObjectNode json = new JsonBuilder()
                .put("type", entry.type())
                .put("id", entry.id())
                .put("changedAt", IsoTimes.format(entry.changedAt(), zone))
                .put("deleted", content == null)
                .build();
        return content == null ? json : json.setAll(content.build());
    }

    /** The feed's fields for each of these records that still exists, by id. */
    private Map<String, JsonBuilder> read(String territoryId, Ledger ledger, ChangeLog.Type type, Set<String> ids) {
        ZoneId zone = ledger.zone();
        return switch (type) {
            case REQUEST -> requests(ledger, ids);
            case EVENT ->
                ledger.field().find(ids).stream()
                        .collect(Collectors.toMap(FieldLog::id, event -> content(EventsResource.write(event, zone))));
            case PLAN ->
                ids.stream()
                        .flatMap(id -> header(ledger, id).stream())
                        .collect(Collectors.toMap(
                                plan -> plan.id().toString(), plan -> content(PlansResource.write(plan))));
            case SKILL -> read(RecordCollection.SKILL, territoryId, ids, zone);
            case TECHNICIAN -> read(RecordCollection.TECHNICIAN, territoryId, ids, zone);
            case SHIFT -> read(RecordCollection.SHIFT, territoryId, ids, zone);
            case SERVICE_TYPE -> read(RecordCollection.SERVICE_TYPE, territoryId, ids, zone);
            case SCENARIO -> read(RecordCollection.SCENARIO, territoryId, ids, zone);
        };
    }

    private static Map<String, JsonBuilder> requests(Ledger ledger, Set<String> ids) {
        ZoneId zone = ledger.zone();
        Map<String, WorkOrder> orders = PublishedRoutes.byId(ledger.orders().find(ids));
        PublishedSchedule schedule = new PublishedSchedule(ledger, orders);
        return orders.values().stream()
                .collect(Collectors.toMap(
                        WorkOrder::id,
                        order -> content(OrderJson.write(order, zone))
                                .put("visit", schedule.visit(order), visit -> OrderJson.write(visit, zone))
                                .put(
                                        "unassigned",
                                        schedule.waiting(order),
                                        left -> DispatchJson.write(left, zone).build())));
    }

    private <T> Map<String, JsonBuilder> read(
            RecordCollection<T> collection, String territoryId, Set<String> ids, ZoneId zone) {
        return records.find(collection, territoryId, ids).stream()
                .map(record -> collection.toJson(record, zone))
                .collect(Collectors.toMap(json -> json.get("id").asText(), ChangesResource::content));
    }

    /** A plan's header, or empty if retention has deleted the plan. */
    private static Optional<PlanHeader> header(Ledger ledger, String id) {
        try {
            return Optional.of(ledger.plans().header(UUID.fromString(id)));
        } catch (MissingException deleted) {
            return Optional.empty();
        }
    }

    private static JsonBuilder content(JsonNode record) {
        return new JsonBuilder().put("record", record);
    }
}

package dev.punctual.store;

import dev.punctual.format.FieldEventJson;
import dev.punctual.format.Json;
import dev.punctual.format.JsonBuilder;
import dev.punctual.input.Checks;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.FieldEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A territory's reports from the field. The status of a request, and its completion, follow from them. */
@ApplicationScoped
public class FieldEvents {
    public static final int MOST_AT_ONCE = 10_000;

    private static final int MOST_LISTED = 100;

    @Inject
    Database database;

    /** What an event is stored under. It follows from the content. */
    public static String id(FieldEvent event) {
        return Digests.sha256(Json.compact(FieldEventJson.write(event, ZoneOffset.UTC, new JsonBuilder())
                        .build()))
                .substring(0, 22);
    }

    /** Stores all or none, and says how many are new. */
    public int add(String territoryId, List<FieldEvent> events) {
        new Checks()
                .that(events.size() <= MOST_AT_ONCE, "", "has more than " + MOST_AT_ONCE + " events")
                .throwIfAny();
        return database.write(session -> {
            TerritoryRow.lock(session, territoryId);
            checkReferences(session, territoryId, events);
            Map<String, FieldEvent> fresh = new LinkedHashMap<>();
            events.forEach(event -> fresh.put(id(event), event));
            Database.sql(
                            session,
                            String.class,
                            "select id from field_event where territory_id = ?1 and id = any(?2)",
                            territoryId,
                            fresh.keySet().toArray(String[]::new))
                    .getResultList()
                    .forEach(fresh::remove);
            Consequences consequences = new Consequences(session, territoryId, fresh.values());
            fresh.values().forEach(event -> session.persist(new FieldEventRow(territoryId, event)));
            consequences.draw();
            return fresh.size();
        });
    }

    private static void checkReferences(Session session, String territoryId, List<FieldEvent> events) {
        Set<String> requests = Kind.REQUEST
                .digests(session, territoryId, named(events, FieldEvent::requestId))
                .keySet();
        Set<String> technicians = Kind.TECHNICIAN
                .digests(session, territoryId, named(events, FieldEvent::technicianId))
                .keySet();
        List<InputError> faults = new ArrayList<>();
        for (int index = 0; index < events.size() && faults.size() < MOST_LISTED; index++) {
            FieldEvent event = events.get(index);
            String path = events.size() == 1 ? "" : "[" + index + "].";
            if (event.requestId() != null && !requests.contains(event.requestId())) {
                faults.add(new InputError(path + "requestId", "there is no request '" + event.requestId() + "'"));
            }
            if (event.technicianId() != null && !technicians.contains(event.technicianId())) {
                faults.add(
                        new InputError(path + "technicianId", "there is no technician '" + event.technicianId() + "'"));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    static Set<String> named(Collection<FieldEvent> events, Function<FieldEvent, @Nullable String> id) {
        return events.stream()
                .flatMap(event -> Stream.ofNullable(id.apply(event)))
                .collect(Collectors.toSet());
    }

    /** Those of these types that happened on these days, or for a technician who is out touch them; the last to arrive first. */
    public Page<FieldEvent> list(
            String territoryId, Set<FieldEvent.Type> types, Days days, ZoneId zone, Page.Wanted wanted) {
        return database.lookUp(session -> wanted.newest(
                        Database.select(
                                session,
                                FieldEventRow.class,
                                "from FieldEvent where key.territoryId = ?1 and type in ?2 and (happenedAt >= ?3 or untilAt > ?3)"
                                        + " and happenedAt < ?4 and position < ?5 order by position desc",
                                territoryId,
                                types,
                                days.start(zone),
                                days.end(zone),
                                wanted.before()),
                        FieldEventRow::position)
                .map(FieldEventRow::toModel));
    }

    /** Takes back an event that was sent in error, with what followed from it. */
    public void delete(String territoryId, String id) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            FieldEventRow row = session.find(FieldEventRow.class, new RecordRow.Key(territoryId, id));
            if (row == null) {
                throw new MissingException("event", id);
            }
            Consequences consequences = new Consequences(session, territoryId, List.of(row.toModel()));
            session.remove(row);
            consequences.draw();
        });
    }
}

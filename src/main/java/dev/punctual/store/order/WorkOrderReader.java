package dev.punctual.store.order;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.field.FieldEventRow;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.RecordReader;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Reads work orders, and caches their arrangements and events, because every booking reads all of a day's orders. The
 * cache key is the position of the order's latest change in the {@link ChangeLog}. No position is used twice, so an
 * entry is never out of date, whichever node has written since.
 */
@ApplicationScoped
public class WorkOrderReader {
    /** The size of the cache, in orders of about half a kilobyte each. */
    private static final long MOST_KEPT = 50_000;

    private final Cache<Long, State> known =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(MOST_KEPT).build();

    @Inject
    RecordReader records;

    /** The cached part of a work order. The content is null if the order has no row besides its request. */
    private record State(WorkOrderRow.@Nullable Content content, List<FieldEvent> events) {
        WorkOrder with(Request request) {
            return content == null
                    ? WorkOrder.of(ErpRecord.of(request, true)).withEvents(events)
                    : content.with(request, events);
        }
    }

    /**
     * Reads the orders with these ids, and skips unknown ids. The session must read from one database snapshot, or hold
     * the territory's lock.
     */
    List<WorkOrder> read(Session session, String territoryId, String[] ids) {
        List<Request> requests = records.select(
                session, RecordCollection.REQUEST, territoryId, RecordCollection.idAmong(2), (Object) ids);
        Map<String, Long> positions = ChangeLog.positions(session, territoryId, ChangeLog.Type.REQUEST, ids);
        Map<String, State> states = new HashMap<>();
        positions.forEach((id, position) ->
                Optional.ofNullable(known.getIfPresent(position)).ifPresent(state -> states.put(id, state)));
        String[] missing = requests.stream()
                .map(Request::id)
                .filter(id -> !states.containsKey(id))
                .toArray(String[]::new);
        if (missing.length > 0) {
            load(session, territoryId, missing).forEach((id, state) -> {
                states.put(id, state);
                Optional.ofNullable(positions.get(id)).ifPresent(position -> known.put(position, state));
            });
        }
        return Convert.list(
                requests,
                request -> Objects.requireNonNull(states.get(request.id())).with(request));
    }

    private static Map<String, State> load(Session session, String territoryId, String[] ids) {
        List<WorkOrderRow> rows = Database.select(
                        session,
                        WorkOrderRow.class,
                        "from WorkOrder r where r.key.territoryId = ?1 and " + RecordCollection.idAmong(2),
                        territoryId,
                        ids)
                .getResultList();
        Map<String, WorkOrderRow.Content> contents =
                rows.stream().collect(Collectors.toMap(WorkOrderRow::id, WorkOrderRow::toContent));
        rows.forEach(session::detach);
        Map<String, List<FieldEvent>> events =
                FieldEventRow.select(session, territoryId, "request_id = any(?2)", (Object) ids).stream()
                        .collect(Collectors.groupingBy(event -> Objects.requireNonNull(event.requestId())));
        return Stream.of(ids)
                .collect(Collectors.toMap(
                        id -> id, id -> new State(contents.get(id), List.copyOf(events.getOrDefault(id, List.of())))));
    }
}

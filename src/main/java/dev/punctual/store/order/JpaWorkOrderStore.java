package dev.punctual.store.order;

import dev.punctual.model.Request;
import dev.punctual.schedule.ledger.WorkOrderStore;
import dev.punctual.schedule.order.Arrangements;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.RecordCollection;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;

/** A territory's work orders in the database, within one transaction. */
public final class JpaWorkOrderStore implements WorkOrderStore {
    /** An SQL condition on the request table, for requests that are neither done nor cancelled. */
    public static final String UNFINISHED = "status in ('OPEN', 'PLANNED', 'IN_PROGRESS')";

    private final Session session;
    private final String territoryId;
    private final WorkOrderReader reader;

    /**
     * The orders that this transaction has read, by id. One piece of work often asks for the same order several times.
     */
    private final Map<String, WorkOrder> read = new HashMap<>();

    public JpaWorkOrderStore(Session session, String territoryId, WorkOrderReader reader) {
        this.session = session;
        this.territoryId = territoryId;
        this.reader = reader;
    }

    @Override
    public List<WorkOrder> find(Collection<String> ids) {
        String[] unread = ids.stream().filter(id -> !read.containsKey(id)).toArray(String[]::new);
        if (unread.length > 0) {
            reader.read(session, territoryId, unread).forEach(order -> read.put(order.id(), order));
        }
        return ids.stream()
                .distinct()
                .sorted()
                .flatMap(id -> Stream.ofNullable(read.get(id)))
                .toList();
    }

    @Override
    public List<WorkOrder> unfinished() {
        return find(unfinishedIds());
    }

    @Override
    public Set<String> unfinishedIds() {
        return ids("select id from request where territory_id = ?1 and " + UNFINISHED);
    }

    @Override
    public List<WorkOrder> placedBetween(Instant from, Instant until) {
        return find(ids(
                "select id from work_order where territory_id = ?1"
                        + " and placement_shift_start >= ?2 and placement_shift_start < ?3",
                from,
                until));
    }

    @Override
    public List<WorkOrder> placedOn(Set<String> shiftIds) {
        return find(ids("select id from work_order where territory_id = ?1 and placement_shift_id = any(?2)", (Object)
                shiftIds.toArray(String[]::new)));
    }

    @Override
    public List<WorkOrder> reportedBetween(Instant from, Instant until) {
        return find(ids(
                "select request_id from field_event"
                        + " where territory_id = ?1 and request_id is not null"
                        + " and happened_at >= ?2 and happened_at < ?3",
                from,
                until));
    }

    @Override
    public Set<String> successors(String id) {
        return ids("select request_id from request_predecessors where territory_id = ?1 and predecessor_id = ?2", id);
    }

    private Set<String> ids(String sql, Object... parameters) {
        return new HashSet<>(Database.sql(session, String.class, sql, Database.prepend(territoryId, parameters))
                .getResultList());
    }

    @Override
    public Map<String, LastSent> lastSent(Collection<String> ids) {
        return Database.sql(session, Object[].class, """
                select id, coalesce(sent_digest, digest) digest, sent_status, coalesce(listed, true) listed,
                    coalesce(mark_source = 'OMISSION', false) omitted
                from request left join work_order using (territory_id, id) where territory_id = ?1
                    and id = any(?2)""", territoryId, ids.toArray(String[]::new))
                .getResultList()
                .stream()
                .collect(Collectors.toMap(
                        row -> (String) row[0],
                        row -> new LastSent(
                                (String) row[1],
                                Convert.optional((String) row[2], Request.Status::valueOf),
                                (Boolean) row[3],
                                (Boolean) row[4])));
    }

    @Override
    public void save(Collection<WorkOrder> orders) {
        if (orders.isEmpty()) {
            return;
        }
        RecordCollection.REQUEST.replace(
                session,
                territoryId,
                orders.stream()
                        .filter(this::hasNewRecord)
                        .map(order -> order.erp().request())
                        .toList());
        String[] ids = orders.stream().map(WorkOrder::id).toArray(String[]::new);
        Database.update(session, "delete from work_order where territory_id = ?1 and id = any(?2)", territoryId, ids);
        orders.stream()
                .filter(JpaWorkOrderStore::needsRow)
                .forEach(order -> session.persist(new WorkOrderRow(territoryId, order)));
        session.flush();
        session.clear();
        Database.update(
                session,
                """
                update request set status = saved.status from unnest(?2, ?3) saved (id, status)
                where territory_id = ?1 and request.id = saved.id and request.status <> saved.status""",
                territoryId,
                ids,
                orders.stream().map(order -> order.status().name()).toArray(String[]::new));
        ChangeLog.note(session, territoryId, ChangeLog.Type.REQUEST, List.of(ids));
        if (orders.size() >= RecordCollection.BULK_RECORDS) {
            Database.execute(session, "analyze (skip_locked) work_order");
        }
        orders.forEach(order -> read.put(order.id(), order));
    }

    private boolean hasNewRecord(WorkOrder order) {
        WorkOrder before = read.get(order.id());
        return before == null || !before.erp().request().equals(order.erp().request());
    }

    private static boolean needsRow(WorkOrder order) {
        return !order.arrangements().equals(Arrangements.NONE)
                || !order.erp().equals(ErpRecord.of(order.erp().request(), true));
    }
}

package dev.punctual.store;

import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.Session;

/**
 * The change feed: what has changed in a territory, in commit order. Only the latest change of each record is kept. So
 * the log needs no trimming, a cursor never expires, and reading from the start gives every record.
 */
@ApplicationScoped
public class ChangeLog {
    @Inject
    Database database;

    /** The kinds of record whose changes are logged. */
    public enum Type {
        SKILL,
        TECHNICIAN,
        SHIFT,
        SERVICE_TYPE,
        SCENARIO,
        REQUEST,
        EVENT,
        /** A plan was published. */
        PLAN
    }

    /** The latest change of one record. */
    public record Entry(long position, Type type, String id, Instant changedAt) {}

    /**
     * Logs a change of these records. The caller must hold the territory's lock, which keeps positions in commit order.
     */
    public static void note(Session session, String territoryId, Type type, Collection<String> ids) {
        if (!ids.isEmpty()) {
            Database.update(session, """
                    insert into record_change (territory_id, type, id, changed_at) select ?1, ?2, unnest(?3), ?4
                    on conflict (territory_id, type, id) do update set position = excluded.position,
                        changed_at = excluded.changed_at
                    """, territoryId, type.name(), ids.toArray(String[]::new), Database.now());
        }
    }

    /** By id, the position of each record's latest change. */
    public static Map<String, Long> positions(Session session, String territoryId, Type type, String[] ids) {
        return Database.sql(
                        session,
                        Object[].class,
                        "select id, position from record_change where territory_id = ?1 and type = ?2 and id = any(?3)",
                        territoryId,
                        type.name(),
                        ids)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1]));
    }

    /** Up to {@code limit} changes after this position, oldest first. */
    public List<Entry> after(String territoryId, long position, int limit) {
        return database.read(session -> Convert.list(
                Database.sql(
                                session,
                                Object[].class,
                                "select position, type, id, changed_at from record_change"
                                        + " where territory_id = ?1 and position > ?2 order by position limit ?3",
                                territoryId,
                                position,
                                limit)
                        .getResultList(),
                row -> new Entry((Long) row[0], Type.valueOf((String) row[1]), (String) row[2], (Instant) row[3])));
    }

    /** A token that changes whenever any record, event, published plan or learned duration of the territory changes. */
    public String version(String territoryId) {
        return database.lookUp(
                session -> Database.sql(session, String.class, """
                select concat_ws(' ', (select max(position) from record_change where territory_id = ?1),
                    (select sum(version) from history where territory_id = ?1))""", territoryId).getSingleResult());
    }
}

package dev.punctual.store.field;

import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.history.CompletionWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Session;

/** A territory's events and completions in the database, within one transaction. */
public final class JpaFieldLog implements FieldLog {
    private final Session session;
    private final String territoryId;

    public JpaFieldLog(Session session, String territoryId) {
        this.session = session;
        this.territoryId = territoryId;
    }

    @Override
    public List<FieldEvent> find(Set<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : FieldEventRow.select(session, territoryId, "id = any(?2)", (Object) ids.toArray(String[]::new));
    }

    @Override
    public void add(List<FieldEvent> events) {
        events.forEach(event -> session.persist(new FieldEventRow(territoryId, event)));
        session.flush();
        ChangeLog.note(session, territoryId, ChangeLog.Type.EVENT, Convert.list(events, FieldLog::id));
    }

    @Override
    public void remove(FieldEvent event) {
        String id = FieldLog.id(event);
        Database.update(session, "delete from field_event where territory_id = ?1 and id = ?2", territoryId, id);
        ChangeLog.note(session, territoryId, ChangeLog.Type.EVENT, List.of(id));
    }

    /** The query looks back one day, because an outage with no end of its own lasts a day at most. */
    @Override
    public List<FieldEvent> outagesSince(Instant time) {
        return FieldEventRow.select(
                session,
                territoryId,
                "request_id is null and (happened_at >= ?2 or until_at > ?3 or type = 'TECHNICIAN_LEFT')",
                time.minus(Duration.ofDays(1)),
                time);
    }

    @Override
    public Map<String, Completion> completions(Collection<String> ids) {
        return new CompletionWriter(session, territoryId).stored(ids);
    }

    @Override
    public void save(List<Completion> completions) {
        new CompletionWriter(session, territoryId).write(completions);
    }

    @Override
    public void remove(Completion completion) {
        new CompletionWriter(session, territoryId).delete(completion);
    }
}

package dev.punctual.store.access;

import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records who changed what, and when. */
@ApplicationScoped
public class AuditTrail {
    @Inject
    Database database;

    /** One change. */
    public record Entry(
            Instant at,
            String actor,
            @Nullable String territoryId,
            String action,
            @Nullable String detail) {}

    /** Adds an entry. Call this in the transaction that makes the change, so that both are stored or neither is. */
    public void record(String actor, @Nullable String territoryId, String action, @Nullable String detail) {
        database.change(session -> AuditRow.record(session, actor, territoryId, action, detail));
    }

    /** Lists entries newest first, for one territory or, with no id, for the whole service. */
    public Page<Entry> list(@Nullable String territoryId, Instant from, Instant until, Page.Wanted wanted) {
        return database.read(session -> wanted.newest(
                        Database.select(
                                session,
                                AuditRow.class,
                                "from AuditEntry where (?1 = '' or territoryId = ?1)"
                                        + " and happenedAt >= ?2 and happenedAt < ?3 and position < ?4"
                                        + " order by position desc",
                                Objects.toString(territoryId, ""),
                                from,
                                until,
                                wanted.before()),
                        AuditRow::position)
                .map(AuditRow::toModel));
    }
}

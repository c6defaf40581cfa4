package dev.punctual.store.access;

import dev.punctual.store.database.Database;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A stored entry of the audit trail. */
@Entity(name = "AuditEntry")
@SuppressWarnings("NullAway.Init")
public class AuditRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long position;

    private Instant happenedAt;
    private String actor;
    private @Nullable String territoryId;
    private String action;
    private @Nullable String detail;

    static void record(
            Session session, String actor, @Nullable String territoryId, String action, @Nullable String detail) {
        AuditRow row = new AuditRow();
        row.happenedAt = Database.now();
        row.actor = actor;
        row.territoryId = territoryId;
        row.action = action;
        row.detail = detail;
        session.persist(row);
    }

    long position() {
        return position;
    }

    AuditTrail.Entry toModel() {
        return new AuditTrail.Entry(happenedAt, actor, territoryId, action, detail);
    }
}

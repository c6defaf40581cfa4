package dev.punctual.store.field;

import dev.punctual.model.FieldEvent;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.row.RecordRow;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A stored event from the field. Its id is a digest of its content, and its position is the order of arrival. */
@Entity(name = "FieldEvent")
@SuppressWarnings("NullAway.Init")
public class FieldEventRow {
    @EmbeddedId
    @SuppressWarnings("UnusedVariable")
    private RecordRow.Key key;

    @Column(insertable = false, updatable = false)
    private Long position;

    @Enumerated(EnumType.STRING)
    private FieldEvent.Type type;

    private Instant happenedAt;
    private @Nullable String requestId;
    private @Nullable String technicianId;
    private @Nullable Instant untilAt;

    @Enumerated(EnumType.STRING)
    private FieldEvent.@Nullable Reason reason;

    FieldEventRow() {}

    FieldEventRow(String territoryId, FieldEvent event) {
        key = new RecordRow.Key(territoryId, FieldLog.id(event));
        type = event.type();
        happenedAt = event.time();
        requestId = event.requestId();
        technicianId = event.technicianId();
        untilAt = event.until();
        reason = event.reason();
    }

    /** A territory's events that meet an SQL condition, whose parameters are numbered from 2. */
    public static List<FieldEvent> select(Session session, String territoryId, String condition, Object... parameters) {
        List<FieldEventRow> rows = Database.sql(
                        session,
                        FieldEventRow.class,
                        "select * from field_event where territory_id = ?1 and (" + condition + ") order by position",
                        Database.prepend(territoryId, parameters))
                .getResultList();
        rows.forEach(session::detach);
        return Convert.list(rows, FieldEventRow::toModel);
    }

    long position() {
        return position;
    }

    FieldEvent toModel() {
        return new FieldEvent(type, happenedAt, requestId, technicianId, untilAt, reason);
    }
}

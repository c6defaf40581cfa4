package dev.punctual.store;

import dev.punctual.model.FieldEvent;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

@Entity(name = "FieldEvent")
@SuppressWarnings("NullAway.Init")
class FieldEventRow {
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

    FieldEventRow() {}

    FieldEventRow(String territoryId, FieldEvent event) {
        key = new RecordRow.Key(territoryId, FieldEvents.id(event));
        type = event.type();
        happenedAt = event.time();
        requestId = event.requestId();
        technicianId = event.technicianId();
        untilAt = event.until();
    }

    /** A territory's events that meet an HQL condition, whose parameters are numbered from 2. */
    static List<FieldEvent> select(Session session, String territoryId, String condition, Object... parameters) {
        return Convert.list(
                Database.select(
                                session,
                                FieldEventRow.class,
                                "from FieldEvent where key.territoryId = ?1 and (" + condition + ") order by position",
                                Stream.concat(Stream.of(territoryId), Stream.of(parameters))
                                        .toArray())
                        .getResultList(),
                FieldEventRow::toModel);
    }

    /** Those that can bear on a shift that starts at this time or later. */
    static List<FieldEvent> since(Session session, String territoryId, Instant start) {
        return select(session, territoryId, "happenedAt >= ?2 or untilAt > ?3", start.minus(Duration.ofDays(1)), start);
    }

    /** For requests that are deleted or opened again, whose next visit starts afresh. */
    static void forget(Session session, String territoryId, Collection<String> requestIds) {
        Database.update(
                session,
                "delete from field_event where territory_id = ?1 and request_id = any(?2)",
                territoryId,
                requestIds.toArray(String[]::new));
    }

    long position() {
        return position;
    }

    FieldEvent toModel() {
        return new FieldEvent(type, happenedAt, requestId, technicianId, untilAt);
    }
}

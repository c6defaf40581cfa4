package dev.punctual.store.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.store.database.Database;
import dev.punctual.store.queue.TaskQueue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A stored delivery. Its body is fixed when it is queued, so every attempt sends the same message. */
@Entity(name = "Delivery")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class DeliveryRow {
    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private Long position;

    private String territoryId;
    private String webhookId;

    @Enumerated(EnumType.STRING)
    private Webhook.Event event;

    private String body;

    @Enumerated(EnumType.STRING)
    private Delivery.Status status;

    private int attempts;
    private @Nullable String lastFailure;
    private Instant createdAt;

    DeliveryRow() {}

    private DeliveryRow(String territoryId, String webhookId, Webhook.Event event, JsonNode data) {
        id = UUID.randomUUID();
        this.territoryId = territoryId;
        this.webhookId = webhookId;
        this.event = event;
        status = Delivery.Status.PENDING;
        createdAt = Database.now();
        body = new String(
                Json.compact(new JsonBuilder()
                        .put("type", event)
                        .put("timestamp", createdAt)
                        .put("data", data)
                        .build()),
                StandardCharsets.UTF_8);
    }

    /**
     * Queues a delivery to each webhook that subscribes to the event. Call this in the transaction that causes the
     * event.
     */
    public static void announce(Session session, String territoryId, Webhook.Event event, JsonBuilder details) {
        JsonNode data = details.put("territoryId", territoryId).build();
        // The row lock keeps a webhook from being deleted before its new delivery is committed.
        for (String webhookId : Database.sql(
                        session,
                        String.class,
                        "select id from webhook where territory_id = ?1 and ?2 = any(events) for key share",
                        territoryId,
                        event.name())
                .getResultList()) {
            DeliveryRow row = new DeliveryRow(territoryId, webhookId, event, data);
            session.persist(row);
            TaskQueue.DELIVERIES.add(session, row.id);
        }
    }

    long position() {
        return position;
    }

    Optional<Webhook> webhook(Session session) {
        return WebhookRow.find(session, territoryId, webhookId);
    }

    void note(Delivery.Status outcome, @Nullable String failure) {
        attempts++;
        status = outcome;
        lastFailure = failure == null ? lastFailure : failure;
    }

    Delivery toModel() {
        return new Delivery(id, event, body, status, attempts, lastFailure, createdAt);
    }
}

package dev.punctual.store.webhook;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One event on its way to one webhook. */
public record Delivery(
        UUID id,
        Webhook.Event event,
        String body,
        Status status,
        int attempts,
        @Nullable String lastFailure,
        Instant createdAt) {
    /** The state of a delivery. A failed delivery is not tried again. */
    public enum Status {
        PENDING,
        DELIVERED,
        FAILED
    }
}

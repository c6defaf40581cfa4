package dev.punctual.store.access;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a key, which is not its secret.
 *
 * @param territoryIds absent for all territories
 */
public record ApiKey(
        UUID id,
        String name,
        Role role,
        @Nullable List<String> territoryIds,
        Instant createdAt,
        @Nullable Instant revokedAt) {}

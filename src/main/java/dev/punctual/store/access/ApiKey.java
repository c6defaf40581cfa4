package dev.punctual.store.access;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An API key's details, without its secret.
 *
 * @param territoryIds the territories in which the key is valid; null for all
 */
public record ApiKey(
        UUID id,
        String name,
        Role role,
        @Nullable List<String> territoryIds,
        Instant createdAt,
        @Nullable Instant revokedAt) {}

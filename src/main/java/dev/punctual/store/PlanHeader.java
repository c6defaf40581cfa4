package dev.punctual.store;

import dev.punctual.model.Summary;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a stored plan came from, and its totals. */
public record PlanHeader(
        UUID id,
        UUID runId,
        Horizon horizon,
        Instant createdAt,
        @Nullable Instant publishedAt,
        ZoneId timeZone,
        Summary summary) {}

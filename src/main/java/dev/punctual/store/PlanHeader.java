package dev.punctual.store;

import java.time.Instant;
import dev.punctual.model.Summary;
import java.util.UUID;
import java.time.ZoneId;

/** Where a stored plan came from, and its totals. */
public record PlanHeader(UUID id, UUID runId, Horizon horizon, Instant createdAt, ZoneId timeZone, Summary summary) {}

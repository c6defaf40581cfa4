package dev.punctual.store;

import dev.punctual.model.Summary;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;

/** Where a stored plan came from, and its totals. */
public record PlanHeader(UUID id, UUID runId, Horizon horizon, Instant createdAt, ZoneId timeZone, Summary summary) {}

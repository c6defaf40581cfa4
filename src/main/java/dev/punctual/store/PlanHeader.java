package dev.punctual.store;

import dev.punctual.model.Summary;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a stored plan came from, and its totals.
 *
 * @param runId a booking or a move keeps that of its base
 * @param basePlanId the plan that a replan, a booking or a move went on from
 */
public record PlanHeader(
        UUID id,
        UUID runId,
        @Nullable UUID basePlanId,
        Horizon horizon,
        Instant createdAt,
        @Nullable Instant publishedAt,
        ZoneId timeZone,
        Summary summary) {}

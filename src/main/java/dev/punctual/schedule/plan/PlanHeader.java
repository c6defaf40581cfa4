package dev.punctual.schedule.plan;

import dev.punctual.model.Summary;
import dev.punctual.schedule.DayRange;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where a stored plan came from, and its totals.
 *
 * @param runId a booking or a move keeps that of its base, and with no base has its own id here
 * @param basePlanId the plan that a replan, a booking or a move went on from
 * @param previousPlanId the plan whose days it took over when it was published
 */
public record PlanHeader(
        UUID id,
        UUID runId,
        @Nullable UUID basePlanId,
        @Nullable UUID previousPlanId,
        DayRange days,
        Instant createdAt,
        @Nullable Instant publishedAt,
        ZoneId timeZone,
        Summary summary) {}

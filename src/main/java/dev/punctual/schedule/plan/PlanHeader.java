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
 * @param runId the run that made the plan; a booking or a move has the run of its base plan or, with no base, its own
 *     id
 * @param basePlanId the plan that a replan, a booking or a move started from
 * @param previousPlanId the plan whose days this one took over when it was published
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

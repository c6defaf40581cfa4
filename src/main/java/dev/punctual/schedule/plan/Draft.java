package dev.punctual.schedule.plan;

import dev.punctual.model.Plan;
import dev.punctual.schedule.DayRange;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A plan that is ready to be stored.
 *
 * @param basePlanId the plan that a replan, a booking or a move goes on from
 */
public record Draft(DayRange days, @Nullable UUID basePlanId, Plan plan, DraftInputs inputs) {}

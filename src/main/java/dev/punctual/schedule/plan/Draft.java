package dev.punctual.schedule.plan;

import dev.punctual.model.Plan;
import dev.punctual.schedule.DayRange;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A plan that is ready to be stored, with its days and the inputs that it was made from.
 *
 * @param basePlanId the plan that a replan, a booking or a move starts from; null for a run
 */
public record Draft(DayRange days, @Nullable UUID basePlanId, Plan plan, DraftInputs inputs) {}

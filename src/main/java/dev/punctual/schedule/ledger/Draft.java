package dev.punctual.schedule.ledger;

import dev.punctual.model.Plan;
import dev.punctual.schedule.Days;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A plan that is ready to be stored.
 *
 * @param basePlanId the plan that a replan, a booking or a move goes on from
 */
public record Draft(Days days, @Nullable UUID basePlanId, Plan plan, Basis basis) {}

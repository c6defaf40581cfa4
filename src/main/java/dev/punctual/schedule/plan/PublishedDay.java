package dev.punctual.schedule.plan;

import dev.punctual.schedule.ledger.AutoPromise;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One day of the schedule.
 *
 * @param planId the plan that has its routes
 * @param plannedIn the revision in which a run last planned it; absent if it has only bookings and moves
 * @param promised whether its visits have been made promises by the territory's {@link AutoPromise}
 */
public record PublishedDay(UUID planId, @Nullable Long plannedIn, boolean promised) {}

package dev.punctual.schedule.plan;

import dev.punctual.schedule.ledger.AutoPromise;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One day of the schedule.
 *
 * @param planId the plan that holds the day's routes
 * @param plannedIn the schedule revision in which a run last planned the day; null if it has only bookings and moves
 * @param promised whether the territory's {@link AutoPromise} rule has been applied to the day's visits
 */
public record PublishedDay(UUID planId, @Nullable Long plannedIn, boolean promised) {}

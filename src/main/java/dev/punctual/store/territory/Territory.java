package dev.punctual.store.territory;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.Options;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A group of technicians and requests that are planned together, with its settings.
 *
 * @param incarnation a random id that tells this territory from a deleted one that had the same id
 * @param options the defaults for its runs
 * @param riskThreshold the late probability from which a visit counts as at risk
 * @param startPlace where a shift starts if neither it nor its roster names a place
 * @param travelRevision counts the changes to its travel, traffic and time zone
 * @param currentPlanId the plan that was published last
 * @param scheduleRevision counts the plans that were published
 */
public record Territory(
        String id,
        UUID incarnation,
        @Nullable String name,
        ZoneId timeZone,
        Options options,
        FitOptions fitting,
        double riskThreshold,
        @Nullable AutoPromise autoPromise,
        @Nullable NightlyRule nightly,
        @Nullable Instant nextNightlyAt,
        @Nullable Location startPlace,
        long travelRevision,
        int matrixLocations,
        @Nullable UUID currentPlanId,
        long scheduleRevision) {
    public UUID requireCurrentPlanId() {
        if (currentPlanId == null) {
            throw new MissingException("Territory '" + id + "' has no published plan.");
        }
        return currentPlanId;
    }
}

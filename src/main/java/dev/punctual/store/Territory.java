package dev.punctual.store;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.Options;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is planned together.
 *
 * @param options the defaults for its runs
 * @param riskThreshold the late probability from which a visit counts as at risk
 * @param travelRevision counts the changes to its travel, traffic and time zone
 * @param currentPlanId the plan that was published last
 */
public record Territory(
        String id,
        @Nullable String name,
        ZoneId timeZone,
        Options options,
        FitOptions fitting,
        double riskThreshold,
        @Nullable Nightly nightly,
        @Nullable Instant nextNightlyAt,
        long travelRevision,
        int matrixLocations,
        @Nullable UUID currentPlanId) {
    public UUID requireCurrentPlanId() {
        if (currentPlanId == null) {
            throw new MissingException("Territory '" + id + "' has no published plan.");
        }
        return currentPlanId;
    }
}

package dev.punctual.store.territory;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.input.Checks;
import dev.punctual.model.Options;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a caller sets on a territory. Absent options, fitting, threshold, travel, nightly and autoPromise stay as they are.
 *
 * @param stopNightly ends the nightly runs
 */
public record TerritorySettings(
        @Nullable String name,
        ZoneId timeZone,
        @Nullable Options options,
        @Nullable FitOptions fitting,
        @Nullable Double riskThreshold,
        @Nullable Travel travel,
        @Nullable NightlyRule nightly,
        boolean stopNightly,
        @Nullable AutoPromise autoPromise,
        boolean stopAutoPromise) {
    public TerritorySettings {
        new Checks()
                .text("name", name)
                .positive("riskThreshold", riskThreshold, 1)
                .throwIfAny();
    }
}

package dev.punctual.store.territory;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.input.Checks;
import dev.punctual.model.Options;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.travel.Location;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a caller puts on a territory. A null for options, fitting, riskThreshold, travel, nightly,
 * autoPromise or startPlace leaves the stored value unchanged.
 *
 * @param stopNightly whether to remove the nightly rule
 * @param stopAutoPromise whether to remove the rule for automatic promises
 * @param removeStartPlace whether to remove the start place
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
        boolean stopAutoPromise,
        @Nullable Location startPlace,
        boolean removeStartPlace) {
    public TerritorySettings {
        new Checks()
                .text("name", name)
                .positive("riskThreshold", riskThreshold, 1)
                .throwIfAny();
    }
}

package dev.punctual.store.territory;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/** A {@link NightlyRule} as columns. */
@Embeddable
record NightlyColumns(
        String cron,
        Integer days,
        @Nullable Integer daysAhead,
        @Nullable Double seconds,
        Boolean publish) {
    static NightlyColumns of(NightlyRule nightly) {
        return new NightlyColumns(
                nightly.cron(), nightly.days(), nightly.daysAhead(), nightly.seconds(), nightly.publish());
    }

    NightlyRule toModel() {
        return new NightlyRule(cron, days, daysAhead, seconds, publish);
    }
}

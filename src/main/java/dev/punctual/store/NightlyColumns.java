package dev.punctual.store;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

@Embeddable
record NightlyColumns(
        String cron,
        Integer days,
        @Nullable Integer daysAhead,
        @Nullable Double seconds,
        Boolean publish) {
    static NightlyColumns of(Nightly nightly) {
        return new NightlyColumns(
                nightly.cron(), nightly.days(), nightly.daysAhead(), nightly.seconds(), nightly.publish());
    }

    Nightly toModel() {
        return new Nightly(cron, days, daysAhead, seconds, publish);
    }
}

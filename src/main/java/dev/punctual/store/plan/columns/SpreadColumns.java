package dev.punctual.store.plan.columns;

import dev.punctual.model.TimeSpread;
import jakarta.persistence.Embeddable;
import java.time.Instant;

/** An uncertain time as columns: its mean and three percentiles. */
@Embeddable
public record SpreadColumns(Instant mean, Instant p10, Instant p50, Instant p90) {
    static SpreadColumns of(TimeSpread time) {
        return new SpreadColumns(time.mean(), time.p10(), time.p50(), time.p90());
    }

    TimeSpread toModel() {
        return new TimeSpread(mean, p10, p50, p90);
    }
}

package dev.punctual.store.order;

import dev.punctual.schedule.order.ArrangementStamp;
import jakarta.persistence.Embeddable;
import java.time.Instant;

/** An {@link ArrangementStamp} as columns. */
@Embeddable
record StampColumns(Instant at, Integer visitsGivenUp) {
    static StampColumns of(ArrangementStamp stamp) {
        return new StampColumns(stamp.at(), stamp.visitsGivenUp());
    }

    ArrangementStamp toModel() {
        return new ArrangementStamp(at, visitsGivenUp);
    }
}

package dev.punctual.store;

import dev.punctual.schedule.order.Stamp;
import jakarta.persistence.Embeddable;
import java.time.Instant;

@Embeddable
record StampColumns(Instant at, Integer visitsGivenUp) {
    static StampColumns of(Stamp stamp) {
        return new StampColumns(stamp.at(), stamp.visitsGivenUp());
    }

    Stamp toModel() {
        return new Stamp(at, visitsGivenUp);
    }
}

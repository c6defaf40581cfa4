package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.time.Instant;

/** A part of a shift in which the technician neither works nor drives. */
@PublicApi
public record Absence(Instant start, Instant end) {
    public Absence {
        Checks checks = new Checks();
        Fields.checkTime(checks, "start", start);
        Fields.checkTime(checks, "end", end);
        checks.that(end.isAfter(start), "end", "must be after start").throwIfAny();
    }
}

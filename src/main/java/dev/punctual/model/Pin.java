package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A dispatcher's decision on who serves a request, when it starts, or both. A pinned start replaces the windows. */
@PublicApi
public record Pin(@Nullable String technicianId, @Nullable Instant start) {
    public Pin {
        Checks checks = new Checks().text("technicianId", technicianId);
        Fields.checkTime(checks, "start", start);
        checks.that(technicianId != null || start != null, "", "needs technicianId, start or both")
                .throwIfAny();
    }
}

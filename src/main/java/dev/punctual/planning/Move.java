package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A dispatcher's choice of a shift for a request.
 *
 * @param position how many of that route's other visits come before it; if this is absent, the visit goes where it
 *     breaks the fewest rules and then costs least
 */
@PublicApi
public record Move(
        String requestId, String shiftId, @Nullable Integer position) {
    public Move {
        new Checks()
                .text("requestId", requestId)
                .text("shiftId", shiftId)
                .between("position", position, 0, Limits.MAX_REQUESTS)
                .throwIfAny();
    }
}

package dev.punctual.planning;

import dev.punctual.input.Checks;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * An offer that is taken up.
 *
 * @param technicianId absent, whoever suits best
 */
public record Booking(
        Request request, Window.Dated window, @Nullable String technicianId, double minOnTimeProbability) {
    public Booking {
        new Checks()
                .text("technicianId", technicianId)
                .between("minOnTimeProbability", minOnTimeProbability, 0, 1)
                .throwIfAny();
    }
}

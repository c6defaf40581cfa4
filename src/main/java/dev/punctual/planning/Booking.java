package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * An offer that is taken up.
 *
 * @param technicianId absent, whoever suits best
 * @param displace whether lower work that is neither promised nor pinned may give way, if there is no room otherwise
 */
@PublicApi
public record Booking(
        Request request,
        Window.Dated window,
        @Nullable String technicianId,
        double minOnTimeProbability,
        boolean displace) {
    public Booking {
        new Checks()
                .text("technicianId", technicianId)
                .between("minOnTimeProbability", minOnTimeProbability, 0, 1)
                .throwIfAny();
    }

    /** With nothing displaced. */
    public Booking(Request request, Window.Dated window, @Nullable String technicianId, double minOnTimeProbability) {
        this(request, window, technicianId, minOnTimeProbability, false);
    }
}

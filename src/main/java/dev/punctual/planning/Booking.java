package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * A window that a customer has accepted for a request, usually from an {@link Offer}.
 *
 * @param technicianId who must make the visit; if it is absent, the best placed technician does
 * @param displace whether lower-priority work that is neither promised nor pinned may be pushed out, if there is no
 *     room otherwise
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

    /** Makes a booking that displaces no other work. */
    public Booking(Request request, Window.Dated window, @Nullable String technicianId, double minOnTimeProbability) {
        this(request, window, technicianId, minOnTimeProbability, false);
    }
}

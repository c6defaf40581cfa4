package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Window;
import java.util.List;

/**
 * A window that can be promised, and who would come.
 *
 * @param addedLateVisits how many more of the route's other visits are expected to be late
 * @param addedTardinessMinutes the lateness and overtime that the rest of the route is expected to gain
 * @param addedCost what offers are ranked by
 * @param displaced the requests that would lose their visits
 */
@PublicApi
public record Offer(
        Window.Dated window,
        String technicianId,
        String shiftId,
        TimeSpread start,
        double onTimeProbability,
        double addedTravelMinutes,
        double addedLateVisits,
        double addedTardinessMinutes,
        double addedCost,
        List<String> displaced) {
    public Offer {
        displaced = List.copyOf(displaced);
    }

    /** Makes an offer that displaces no other work. */
    public Offer(
            Window.Dated window,
            String technicianId,
            String shiftId,
            TimeSpread start,
            double onTimeProbability,
            double addedTravelMinutes,
            double addedLateVisits,
            double addedTardinessMinutes,
            double addedCost) {
        this(
                window,
                technicianId,
                shiftId,
                start,
                onTimeProbability,
                addedTravelMinutes,
                addedLateVisits,
                addedTardinessMinutes,
                addedCost,
                List.of());
    }
}

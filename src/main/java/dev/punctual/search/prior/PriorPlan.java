package dev.punctual.search.prior;

import dev.punctual.model.Assignment;
import java.util.List;
import java.util.Set;

/**
 * What an earlier plan has settled, for a search that continues from it.
 *
 * @param routes the earlier routes. Moving a visit off its route has a cost, and a route that only keeps or drops
 *     visits may stay even if it breaks limits
 * @param committed the requests that a technician is at or heading for, which stay first on their routes
 *
 * @param closed the shifts that only finish the job in hand, because their technicians are out
 * @param firm whether the visits of those routes give way only to pinned and promised requests, and not to priority
 */
public record PriorPlan(
        List<Assignment> routes,
        Set<String> committed,
        PriorDepartures departures,
        Set<String> closed,
        boolean firm,
        DispatcherClaims claims) {
    public static final PriorPlan NONE =
            new PriorPlan(List.of(), Set.of(), PriorDepartures.NONE, Set.of(), false, DispatcherClaims.NONE);
}

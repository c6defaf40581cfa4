package dev.punctual.schedule.plan;

import dev.punctual.model.Cost;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.schedule.RouteAssembly;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a booking or a move changes in its base plan.
 *
 * @param shiftIds the shifts whose routes and violations are replaced; a shift with no route here has no visits any
 *     more
 * @param unassigned the requests that have lost their visits
 * @param cost the cost of the whole plan after the change
 */
public record PlanPatch(
        Set<String> shiftIds, List<Route> routes, List<Unassigned> unassigned, List<Violation> violations, Cost cost) {
    public Plan over(Plan base) {
        Map<String, Route> all = new LinkedHashMap<>();
        base.routes().forEach(route -> all.put(route.shiftId(), route));
        Set<String> emptied = new HashSet<>(shiftIds);
        for (Route route : routes) {
            all.put(route.shiftId(), route);
            emptied.remove(route.shiftId());
        }
        all.keySet().removeAll(emptied);
        Set<String> accountedFor = RouteAssembly.requestIds(routes);
        unassigned.forEach(left -> accountedFor.add(left.requestId()));
        return RouteAssembly.plan(
                base.timeZone(),
                List.copyOf(all.values()),
                Stream.concat(
                                base.unassigned().stream().filter(left -> !accountedFor.contains(left.requestId())),
                                unassigned.stream())
                        .toList(),
                Stream.concat(
                                base.violations().stream().filter(broken -> !shiftIds.contains(broken.shiftId())),
                                violations.stream())
                        .toList(),
                cost);
    }
}

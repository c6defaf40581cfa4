package dev.punctual.planning.placing;

import dev.punctual.model.Request;
import dev.punctual.planning.Amendment;
import dev.punctual.planning.Effect;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One booking or move, with its routes before and after. Only the routes that the visit leaves and joins are evaluated
 * at first; {@link #toAmendment} evaluates the whole plan.
 */
public final class RouteEdit {
    private final Request request;
    private final Set<String> shiftIds;
    private final Openings openings;
    private final Opening opening;
    private final RouteSample before;
    private final RouteSample after;

    public RouteEdit(Request request, Set<String> shiftIds, RouteSample before, Openings openings, Opening opening) {
        this.request = request;
        this.shiftIds = shiftIds;
        this.before = before;
        this.openings = openings;
        this.opening = opening;
        after = openings.sample(shiftIds, opening);
    }

    /** Returns the request with its booked window or its pin. */
    public Request request() {
        return request;
    }

    public Set<String> shiftIds() {
        return shiftIds;
    }

    public RouteSample before() {
        return before;
    }

    public RouteSample after() {
        return after;
    }

    public Effect effect() {
        return after.since(before, opening.displacedIds());
    }

    public Amendment toAmendment() {
        Map<String, String> displacedBy =
                opening.displacedIds().stream().collect(Collectors.toMap(id -> id, id -> request.id()));
        return new Amendment(request, Displacements.explain(openings.plan(opening), displacedBy), effect());
    }
}

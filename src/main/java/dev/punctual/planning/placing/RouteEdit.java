package dev.punctual.planning.placing;

import dev.punctual.model.Request;
import dev.punctual.planning.Amendment;
import dev.punctual.planning.Effect;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One visit booked or moved. Only the routes that it leaves and joins are worked out until the whole plan is asked for. It
 * is not public API.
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

    /** With its booked window or its pin. */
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
        Map<String, String> winners =
                opening.displacedIds().stream().collect(Collectors.toMap(id -> id, id -> request.id()));
        return new Amendment(request, Displacements.explain(openings.plan(opening), winners), effect());
    }
}

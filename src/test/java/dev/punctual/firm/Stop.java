package dev.punctual.firm;

import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.time.Instant;
import java.util.List;

/** A visit with its route's shift, at its median times. */
public record Stop(
        String id,
        String shiftId,
        String technicianId,
        Instant start,
        Instant end,
        Window.Dated window,
        Visit.State state) {

    /** All stops of a plan, in the order of its routes. */
    public static List<Stop> all(Plan plan) {
        return plan.routes().stream().flatMap(route -> all(route).stream()).toList();
    }

    public static List<Stop> all(Route route) {
        return route.visits().stream()
                .map(visit -> new Stop(
                        visit.requestId(),
                        route.shiftId(),
                        route.technicianId(),
                        visit.start().p50(),
                        visit.end().p50(),
                        visit.window(),
                        visit.state()))
                .toList();
    }

    public boolean isPlanned() {
        return state == Visit.State.PLANNED;
    }

    public boolean isSameSlot(Stop other) {
        return other != null && shiftId.equals(other.shiftId) && start.equals(other.start);
    }
}

package dev.punctual.planning.placing;

import dev.punctual.model.Cost;
import dev.punctual.model.Route;
import dev.punctual.model.Violation;
import dev.punctual.planning.Effect;
import java.util.List;
import java.util.Objects;

/**
 * Some routes of a plan, with the cost of the work that remains on them and the rules that they break. A booking or a
 * move is judged by comparing such a sample from before it with one from after it.
 */
public record RouteSample(List<Route> routes, Cost cost, List<Violation> violations) {
    Effect since(RouteSample before, List<String> displaced) {
        return new Effect(
                before.routes,
                routes,
                cost.total() - before.cost.total(),
                added(violations, before.violations),
                displaced);
    }

    /** Returns the violations that are new. Two are the same if they have the same rule, shift and request. */
    static List<Violation> added(List<Violation> after, List<Violation> before) {
        return after.stream()
                .filter(broken -> before.stream()
                        .noneMatch(old -> old.rule() == broken.rule()
                                && old.shiftId().equals(broken.shiftId())
                                && Objects.equals(old.requestId(), broken.requestId())))
                .toList();
    }
}

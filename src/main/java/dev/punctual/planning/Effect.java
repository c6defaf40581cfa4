package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Route;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What placing one visit does to the routes that it leaves and joins.
 *
 * @param before those routes before the change; a route with no visits is not listed, here or in {@code after}
 * @param violations the rules that those routes break now and did not break before
 * @param displaced the requests that are pushed out to make room
 */
@PublicApi
public record Effect(
        List<Route> before, List<Route> after, double addedCost, List<Violation> violations, List<String> displaced) {
    public Effect {
        displaced = List.copyOf(displaced);
        before = List.copyOf(before);
        after = List.copyOf(after);
        violations = List.copyOf(violations);
    }

    /** Makes an effect in which no other work is displaced. */
    public Effect(List<Route> before, List<Route> after, double addedCost, List<Violation> violations) {
        this(before, after, addedCost, violations, List.of());
    }

    public double addedTravelMinutes() {
        return added(Route::travelMinutes);
    }

    public double addedTardinessMinutes() {
        return added(Route::expectedTardinessMinutes);
    }

    /** The change in the expected number of late visits. */
    public double addedLateVisits() {
        return added(route ->
                route.visits().stream().mapToDouble(Visit::lateProbability).sum());
    }

    private double added(ToDoubleFunction<Route> figure) {
        return after.stream().mapToDouble(figure).sum()
                - before.stream().mapToDouble(figure).sum();
    }
}

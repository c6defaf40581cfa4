package dev.punctual.schedule;

import dev.punctual.model.Cost;
import dev.punctual.model.Plan;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Route;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.risk.Evaluators;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Filters the visits of published routes and assembles plans from them. Times and risks are never recalculated. */
public final class RouteAssembly {
    private RouteAssembly() {}

    public static Set<String> requestIds(Collection<Route> routes) {
        return routes.stream()
                .flatMap(route -> route.visits().stream())
                .map(Visit::requestId)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /**
     * Applies a function to each visit of a route. A visit for which the function returns null is dropped, and the
     * result is empty if no visit is left.
     */
    public static Optional<Route> mapped(Route route, Function<Visit, @Nullable Visit> change) {
        return mapped(route, route.technicianId(), change);
    }

    /** Applies a function to each visit, and also gives the route to another technician. */
    public static Optional<Route> mapped(Route route, String technicianId, Function<Visit, @Nullable Visit> change) {
        List<Visit> visits = new ArrayList<>();
        int[] keptBefore = new int[route.visits().size() + 1];
        for (int i = 0; i < route.visits().size(); i++) {
            Optional.ofNullable(change.apply(route.visits().get(i))).ifPresent(visits::add);
            keptBefore[i + 1] = visits.size();
        }
        List<PlannedBreak> breaks = route.breaks().stream()
                .map(rest -> new PlannedBreak(
                        keptBefore[rest.afterVisits()],
                        rest.minutes(),
                        rest.lateProbability(),
                        rest.expectedLateMinutes(),
                        rest.start()))
                .toList();
        return visits.isEmpty()
                ? Optional.empty()
                : Optional.of(new Route(
                        route.shiftId(),
                        technicianId,
                        route.from(),
                        route.to(),
                        route.start(),
                        route.end(),
                        route.duration(),
                        route.expectedTardinessMinutes(),
                        route.failureProbability(),
                        route.overtimeProbability(),
                        route.expectedOvertimeMinutes(),
                        route.travelMinutes(),
                        route.freeFlowTravelMinutes(),
                        route.travelKm(),
                        route.worstCaseLateMinutes(),
                        visits,
                        breaks,
                        leaveAt(route, keptBefore)));
    }

    /**
     * Nobody sets out for a first visit that has been dropped. The way to the next is at most as long as the legs that led
     * there.
     */
    private static Instant leaveAt(Route route, int[] keptBefore) {
        int first = 0;
        double driving = route.visits().get(0).travelMinutes();
        while (keptBefore[first + 1] == 0) {
            driving += route.visits().get(++first).travelMinutes();
        }
        Instant inTime = route.visits().get(first).start().p10().minusSeconds((long) Math.ceil(60 * driving));
        boolean moves =
                first > 0 && route.visits().get(0).state() == Visit.State.PLANNED && inTime.isAfter(route.leaveAt());
        return moves ? inTime : route.leaveAt();
    }

    public static Optional<Route> without(Route route, Set<String> requestIds) {
        return mapped(route, visit -> requestIds.contains(visit.requestId()) ? null : visit);
    }

    /** Builds a plan from routes, and adds up its totals from them. */
    public static Plan plan(
            ZoneId zone, List<Route> routes, List<Unassigned> unassigned, List<Violation> violations, Cost cost) {
        boolean knowsDistances = routes.stream().allMatch(route -> route.travelKm() != null);
        Summary summary = new Summary(
                sum(routes, Route::expectedTardinessMinutes),
                sum(routes, Route::travelMinutes),
                sum(routes, Route::freeFlowTravelMinutes),
                knowsDistances ? sum(routes, route -> Objects.requireNonNull(route.travelKm())) : null,
                routes.stream().mapToInt(route -> route.visits().size()).sum(),
                unassigned.size(),
                cost,
                Evaluators.ACCURATE,
                null,
                null,
                null);
        return new Plan(zone, summary, routes, unassigned, violations, List.of());
    }

    /** Builds a plan with no violations and a cost of zero, for callers that need only its visits. */
    public static Plan plan(ZoneId zone, List<Route> routes, List<Unassigned> unassigned) {
        return plan(zone, routes, unassigned, List.of(), Cost.ZERO);
    }

    private static double sum(List<Route> routes, ToDoubleFunction<Route> figure) {
        return routes.stream().mapToDouble(figure).sum();
    }
}

package dev.punctual.planning.report;

import dev.punctual.model.Cost;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Summary;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.risk.robust.WorstCaseCriterion;
import dev.punctual.risk.scenario.ScenarioCriterion;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Puts a plan together from its routes. */
public final class PlanReport {
    private final IndexedProblem problem;
    private final RouteReports reports;

    public PlanReport(IndexedProblem problem, RouteReports reports) {
        this.problem = problem;
        this.reports = reports;
    }

    /**
     * Returns the plan with these routes. {@code tried} tells whether a search has looked for a place for a request.
     */
    public Plan of(int[][] visitsByShift, IntPredicate tried) {
        List<Route> routes = new ArrayList<>();
        List<Violation> violations = new ArrayList<>();

        int[] shiftOf = new int[problem.requestCount()];
        Arrays.fill(shiftOf, -1);
        for (int shift = 0; shift < visitsByShift.length; shift++) {
            if (visitsByShift[shift].length > 0) {
                RouteReport report = reports.get(problem.shift(shift), visitsByShift[shift]);
                routes.add(report.route());
                violations.addAll(report.violations());
            }
            for (int request : visitsByShift[shift]) {
                shiftOf[request] = shift;
            }
        }
        violations.addAll(misordered(visitsByShift));
        Map<String, FarPlace> farPlaces = FarPlaces.of(problem);
        UnassignedReasons reasons = new UnassignedReasons(problem, shiftOf, farPlaces);
        List<Unassigned> unassigned = IntStream.range(0, shiftOf.length)
                .filter(request -> shiftOf[request] < 0)
                .mapToObj(request -> reasons.explain(problem.request(request), tried.test(request)))
                .toList();
        return new Plan(
                problem.source().timeZone(),
                summary(visitsByShift),
                routes,
                unassigned,
                violations,
                InputWarnings.of(problem, farPlaces));
    }

    public List<Violation> misordered(int[][] visitsByShift) {
        Set<Integer> misordered = new HashSet<>(RouteOrder.misordered(problem, visitsByShift));
        List<Violation> violations = new ArrayList<>();
        for (int shift = 0; shift < visitsByShift.length && !misordered.isEmpty(); shift++) {
            for (int index : visitsByShift[shift]) {
                Request request = problem.request(index).source();
                if (misordered.contains(index)) {
                    violations.add(new Violation(
                            Violation.Rule.PRECEDENCE,
                            problem.shift(shift).source().id(),
                            request.id(),
                            "The request must come after '" + String.join("', '", request.after())
                                    + "', on the same route or a later day."));
                }
            }
        }
        return violations;
    }

    public Summary summary(int[][] visitsByShift) {
        List<RouteReport> used = IntStream.range(0, visitsByShift.length)
                .filter(shift -> visitsByShift[shift].length > 0)
                .mapToObj(shift -> reports.get(problem.shift(shift), visitsByShift[shift]))
                .toList();
        int served =
                Arrays.stream(visitsByShift).mapToInt(visits -> visits.length).sum();
        return totals(
                used.stream().map(RouteReport::route).toList(),
                problem.requestCount() - served,
                used.stream().map(RouteReport::cost).reduce(Cost.ZERO, Cost::plus),
                problem.criterion() instanceof ScenarioCriterion ? ScenarioCriterion.NAME : reports.evaluator(),
                problem);
    }

    public static Summary totals(
            List<Route> routes, int unserved, Cost cost, String evaluator, IndexedProblem problem) {
        return new Summary(
                sum(routes, Route::expectedTardinessMinutes),
                sum(routes, Route::travelMinutes),
                sum(routes, Route::freeFlowTravelMinutes),
                problem.travel().knowsDistances()
                        ? sum(routes, route -> Objects.requireNonNull(route.travelKm()))
                        : null,
                routes.stream().mapToInt(route -> route.visits().size()).sum(),
                unserved,
                cost,
                evaluator,
                problem.criterion() instanceof WorstCaseCriterion
                        // A route that is over has no worst case, so its actual lateness is used.
                        ? sum(
                                routes,
                                route -> Objects.requireNonNullElse(
                                        route.worstCaseLateMinutes(), route.expectedTardinessMinutes()))
                        : null,
                null,
                null);
    }

    private static double sum(List<Route> routes, ToDoubleFunction<Route> figure) {
        return routes.stream().mapToDouble(figure).sum();
    }
}

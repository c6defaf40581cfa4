package dev.punctual.planning;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Violation;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.IndexedRequest;
import dev.punctual.search.IndexedShift;
import dev.punctual.search.RouteCosting;
import dev.punctual.search.RouteOrder;
import dev.punctual.search.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places in what remains of a plan where one more visit can go, with nothing else moved. */
final class Openings {
    private final Remainder remainder;
    private final IndexedProblem problem;
    private final int[][] routes;
    private final RouteReports reports;
    private final RouteCosting costing;

    /** A request in a gap of a shift's route. */
    record Opening(IndexedRequest request, IndexedShift shift, int gap, double addedCost) {}

    Openings(Remainder remainder, Team team) {
        this.remainder = remainder;
        problem = remainder.problem;
        routes = remainder.routes();
        reports = new RouteReports(problem, Evaluators.ACCURATE, team);
        costing = new RouteCosting(problem, problem.newEvaluator(Evaluators.SWEEP), false);
    }

    IndexedRequest request(String id) {
        return IntStream.range(0, problem.requestCount())
                .mapToObj(problem::request)
                .filter(request -> request.source().id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("requestId", "request '" + id + "' is started, done or cancelled"));
    }

    Stream<IndexedShift> shifts() {
        return IntStream.range(0, problem.shiftCount()).mapToObj(problem::shift);
    }

    /** Every gap of a shift, whatever rules it breaks. */
    Stream<Opening> gaps(IndexedRequest request, IndexedShift shift) {
        return IntStream.rangeClosed(shift.firstGap(), routes[shift.index()].length)
                .mapToObj(gap -> new Opening(request, shift, gap, 0));
    }

    /** The cheapest that keeps every rule by the search's figures, on each shift that has one. */
    Stream<Opening> cheapest(IndexedRequest request) {
        return shifts().filter(shift -> problem.mayServe(shift, request) && cost(shift) != RouteCosting.INFEASIBLE)
                .flatMap(shift -> Stream.ofNullable(cheapest(request, shift)));
    }

    private @Nullable Opening cheapest(IndexedRequest request, IndexedShift shift) {
        Opening best = null;
        double least = RouteCosting.INFEASIBLE;
        // The estimates are bounds, so in their order the first true costs rule out the rest.
        for (Opening gap : gaps(request, shift)
                .map(each -> new Opening(request, shift, each.gap, costing.estimate(shift, visits(each))))
                .sorted(Comparator.comparingDouble(Opening::addedCost))
                .toList()) {
            double cost = gap.addedCost < least && keepsOrder(gap) ? costing.cost(shift, visits(gap), least) : least;
            if (cost < least) {
                least = cost;
                best = new Opening(request, shift, gap.gap, cost - cost(shift));
            }
        }
        return best;
    }

    private double cost(IndexedShift shift) {
        return costing.cost(shift, routes[shift.index()], RouteCosting.INFEASIBLE);
    }

    boolean keepsOrder(Opening opening) {
        return !opening.request.isLinked()
                || RouteOrder.misordered(problem, routes)
                        .containsAll(RouteOrder.misordered(problem, routesWith(opening)));
    }

    RouteReport report(Opening opening) {
        return reports.get(opening.shift, visits(opening));
    }

    /** Of the route as it stands; absent if it has no visits left. */
    @Nullable
    RouteReport report(IndexedShift shift) {
        return routes[shift.index()].length == 0 ? null : reports.get(shift, routes[shift.index()]);
    }

    /** These shifts' routes over the whole day, with the opening filled if one is given. */
    Sample sample(Collection<String> shiftIds, @Nullable Opening filled) {
        List<Route> whole = new ArrayList<>();
        List<Violation> violations = new ArrayList<>();
        double cost = 0;
        for (String id : shiftIds) {
            RouteReport report = filled != null && filled.shift.source().id().equals(id)
                    ? report(filled)
                    : shifts().filter(shift -> shift.source().id().equals(id))
                            .findFirst()
                            .map(this::report)
                            .orElse(null);
            remainder.whole(id, report == null ? null : report.route()).ifPresent(whole::add);
            if (report != null) {
                cost += report.cost().total();
                violations.addAll(report.violations());
            }
        }
        violations.addAll(new PlanReport(problem, reports).misordered(filled == null ? routes : routesWith(filled)));
        return new Sample(whole, cost, violations);
    }

    /** Some routes of a plan. */
    record Sample(List<Route> routes, double cost, List<Violation> violations) {
        Effect since(Sample before) {
            List<Violation> added = violations.stream()
                    .filter(broken -> before.violations.stream()
                            .noneMatch(old -> old.rule() == broken.rule()
                                    && old.shiftId().equals(broken.shiftId())
                                    && Objects.equals(old.requestId(), broken.requestId())))
                    .toList();
            return new Effect(before.routes, routes, cost - before.cost, added);
        }
    }

    /** The plan of the whole horizon, with the opening filled if one is given. */
    Plan plan(@Nullable Opening filled) {
        int[][] all = filled == null ? routes : routesWith(filled);
        reports.prepare(all);
        return remainder.whole(new PlanReport(problem, reports).of(all, request -> false), false);
    }

    private int[][] routesWith(Opening opening) {
        int[][] all = routes.clone();
        all[opening.shift.index()] = visits(opening);
        return all;
    }

    private int[] visits(Opening opening) {
        int[] route = routes[opening.shift.index()];
        int[] longer = Arrays.copyOf(route, route.length + 1);
        System.arraycopy(route, opening.gap, longer, opening.gap + 1, route.length - opening.gap);
        longer[opening.gap] = opening.request.index();
        return longer;
    }
}

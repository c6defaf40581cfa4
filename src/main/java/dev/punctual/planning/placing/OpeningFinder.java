package dev.punctual.planning.placing;

import dev.punctual.model.Request;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.search.route.RouteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best positions for one more visit, using the search's fast evaluator. {@link Openings} then checks them
 * with the accurate one.
 */
public final class OpeningFinder {
    private final IndexedProblem problem;
    private final int[][] routes;
    private final RouteCosting costing;
    private final BrokenLimits.Gauge gauge;
    private final Map<Integer, BrokenLimits> brokenByShift = new HashMap<>();

    OpeningFinder(IndexedProblem problem, int[][] routes) {
        this.problem = problem;
        this.routes = routes;
        costing = new RouteCosting(problem, problem.newEvaluator(Evaluators.SWEEP), false);
        gauge = new BrokenLimits.Gauge(problem);
    }

    /** Returns every position for the request in a shift's route, including those that break rules. */
    public Stream<Opening> gaps(IndexedRequest request, IndexedShift shift) {
        return gaps(request, shift, routes[shift.index()]);
    }

    private static Stream<Opening> gaps(IndexedRequest request, IndexedShift shift, int[] route) {
        return IntStream.rangeClosed(shift.firstGap(), route.length)
                .mapToObj(gap -> Opening.in(route, gap, request, shift));
    }

    /**
     * Returns the best opening on each shift that has one. An opening must not break a limit that the route now keeps,
     * nor worsen one that it already breaks.
     *
     * @param displace whether a route without room may drop lower-priority work that is neither promised nor pinned
     */
    public Stream<Opening> best(IndexedRequest request, boolean displace) {
        return IntStream.range(0, problem.shiftCount())
                .mapToObj(problem::shift)
                .filter(shift -> problem.mayServe(shift, request))
                .flatMap(shift -> cheapest(request, shift, routes[shift.index()])
                        .or(() -> displace ? displacing(request, shift) : Optional.empty())
                        .stream());
    }

    private Optional<Opening> cheapest(IndexedRequest request, IndexedShift shift, int[] route) {
        BrokenLimits before =
                brokenByShift.computeIfAbsent(shift.index(), index -> gauge.measure(shift, routes[index]));
        return before.excess().isEmpty() ? withinLimits(request, shift, route) : noWorse(request, shift, route, before);
    }

    private Optional<Opening> withinLimits(IndexedRequest request, IndexedShift shift, int[] route) {
        Opening best = null;
        double least = RouteCosting.INFEASIBLE;
        // Each estimate is a lower bound on the true cost. Trying the gaps in that order lets the first true costs rule
        // out most of the others.
        for (Opening gap : gaps(request, shift, route)
                .map(each -> each.costing(costing.estimate(shift, each.visits(), RouteCosting.INFEASIBLE)))
                .sorted(Comparator.comparingDouble(Opening::addedCost))
                .toList()) {
            double cost = gap.addedCost() < least && keepsOrder(gap) ? costing.cost(shift, gap.visits(), least) : least;
            if (cost < least) {
                least = cost;
                best = gap;
            }
        }
        double before = best == null ? 0 : costing.cost(shift, routes[shift.index()], RouteCosting.INFEASIBLE);
        return best == null || before == RouteCosting.INFEASIBLE
                ? Optional.empty()
                : Optional.of(best.costing(least - before));
    }

    private Optional<Opening> noWorse(IndexedRequest request, IndexedShift shift, int[] route, BrokenLimits before) {
        // A window that opens after the shift's end is refused, even if the route is in overtime already.
        if (request.windows().spanFor(shift).opens() >= shift.end()) {
            return Optional.empty();
        }
        return gaps(request, shift, route)
                .flatMap(gap -> {
                    BrokenLimits after = gauge.measure(shift, gap.visits());
                    return after.areNoWorseThan(before) && keepsOrder(gap)
                            ? Stream.of(gap.costing(after.cost() - before.cost() + request.assignmentCost(shift)))
                            : Stream.empty();
                })
                .min(Opening.LEAST_HARM);
    }

    /**
     * Makes room by dropping lower-priority visits. It tries dropping each one alone, and also dropping them all and
     * putting back those that still fit, highest priority first. The least harmful result is returned.
     */
    private Optional<Opening> displacing(IndexedRequest request, IndexedShift shift) {
        List<IndexedRequest> lower = Arrays.stream(routes[shift.index()])
                .skip(shift.firstGap())
                .mapToObj(problem::request)
                .filter(visit -> givesWay(visit, request.source()))
                .sorted(Comparator.comparingInt(visit -> -visit.source().priority()))
                .toList();
        Optional<Opening> best = lower.isEmpty() ? Optional.empty() : without(lower, request, shift);
        if (best.isEmpty()) {
            return best;
        }
        for (IndexedRequest back : lower) {
            Opening known = best.get();
            best = without(
                            known.displaced().stream()
                                    .filter(visit -> visit.index() != back.index())
                                    .toList(),
                            request,
                            shift)
                    .or(() -> Optional.of(known));
        }
        return Stream.concat(
                        best.stream(),
                        lower.stream().flatMap(visit -> without(List.of(visit), request, shift).stream()))
                .min(Opening.LEAST_HARM);
    }

    private Optional<Opening> without(List<IndexedRequest> shed, IndexedRequest request, IndexedShift shift) {
        int[] route = Arrays.stream(routes[shift.index()])
                .filter(visit -> shed.stream().noneMatch(other -> other.index() == visit))
                .toArray();
        return cheapest(request, shift, route).map(opening -> opening.displacing(shed));
    }

    /**
     * Whether the urgent request may displace this visit. A visit that others must come after is never displaced,
     * because they would lose their places too.
     */
    boolean givesWay(IndexedRequest visit, Request urgent) {
        Request planned = visit.source();
        boolean lower =
                planned.optional() == urgent.optional() ? planned.priority() < urgent.priority() : planned.optional();
        return lower
                && visit.successors().length == 0
                && !problem.prior().claims().protect(planned);
    }

    public boolean keepsOrder(Opening opening) {
        return !opening.request().isLinked()
                || RouteOrder.misordered(problem, routes)
                        .containsAll(RouteOrder.misordered(problem, routesWith(opening)));
    }

    int[][] routesWith(Opening opening) {
        int[][] all = routes.clone();
        all[opening.shift().index()] = opening.visits();
        return all;
    }
}

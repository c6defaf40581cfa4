package dev.punctual.planning.solve;

import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts visits that a search has dropped back in their places from the prior plan, if no other work has taken those. */
final class PriorPlaces {
    private PriorPlaces() {}

    /**
     * Returns the routes with the dropped visits restored. A visit may keep its prior place although it breaks a limit,
     * but once the search has removed it, no insertion would put it back. So the search can lose such a visit just by
     * trying a change.
     */
    static int[][] givenBack(IndexedProblem problem, int[][] found) {
        int[][] routes = found;
        Set<Integer> served =
                Arrays.stream(found).flatMapToInt(Arrays::stream).boxed().collect(Collectors.toSet());
        for (int index = 0; index < problem.requestCount(); index++) {
            IndexedRequest request = problem.request(index);
            if (request.priorPlace().shift() >= 0 && !served.contains(index)) {
                routes = withPriorPlace(problem, routes, request);
            }
        }
        return routes;
    }

    private static int[][] withPriorPlace(IndexedProblem problem, int[][] routes, IndexedRequest request) {
        IndexedShift shift = problem.shift(request.priorPlace().shift());
        int[] route = routes[shift.index()];
        if (request.distribution(shift) == null || !problem.keepsPriorOrder(shift, route)) {
            return routes;
        }
        int[][] restored = routes.clone();
        restored[shift.index()] = IntStream.concat(Arrays.stream(route), IntStream.of(request.index()))
                .boxed()
                .sorted(Comparator.comparingInt(
                        visit -> problem.request(visit).priorPlace().position()))
                .mapToInt(Integer::intValue)
                .toArray();
        return RouteOrder.misordered(problem, restored).isEmpty() ? restored : routes;
    }
}

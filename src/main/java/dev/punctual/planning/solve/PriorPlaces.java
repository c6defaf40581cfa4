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

/** Gives visits that a search has left out their old places back, where no other work has taken those. */
final class PriorPlaces {
    private PriorPlaces() {}

    /**
     * A visit that stands although it breaks a limit can be taken off its route, but no insertion would put it there again. So a
     * search may lose one while it tries a change that it does not keep.
     */
    static int[][] givenBack(IndexedProblem problem, int[][] found) {
        int[][] routes = found;
        Set<Integer> served =
                Arrays.stream(found).flatMapToInt(Arrays::stream).boxed().collect(Collectors.toSet());
        for (int index = 0; index < problem.requestCount(); index++) {
            IndexedRequest request = problem.request(index);
            if (request.priorPlace().shift() >= 0 && !served.contains(index)) {
                routes = withSeat(problem, routes, request);
            }
        }
        return routes;
    }

    private static int[][] withSeat(IndexedProblem problem, int[][] routes, IndexedRequest request) {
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

package dev.punctual.planning.placing;

import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One way to place a request: a position in the route of a shift.
 *
 * @param visits the route with the request in it
 * @param displaced the visits that had to leave the route to make room
 */
@SuppressWarnings("ArrayRecordComponent") // Openings are never tested for equality.
public record Opening(
        IndexedRequest request, IndexedShift shift, int[] visits, double addedCost, List<IndexedRequest> displaced) {
    /** Costs are rounded to this step before they are compared, so that rounding errors do not decide a tie. */
    private static final double COST_GRAIN = 1e-6;

    /** Orders openings by the total priority that they displace, and then by added cost. */
    static final Comparator<Opening> LEAST_HARM = Comparator.<Opening>comparingInt(opening -> opening.displaced.stream()
                    .mapToInt(visit -> visit.source().priority())
                    .sum())
            .thenComparingLong(opening -> Math.round(opening.addedCost / COST_GRAIN));

    static Opening in(int[] route, int gap, IndexedRequest request, IndexedShift shift) {
        int[] longer = Arrays.copyOf(route, route.length + 1);
        System.arraycopy(route, gap, longer, gap + 1, route.length - gap);
        longer[gap] = request.index();
        return new Opening(request, shift, longer, 0, List.of());
    }

    Opening costing(double cost) {
        return new Opening(request, shift, visits, cost, displaced);
    }

    Opening displacing(List<IndexedRequest> others) {
        return new Opening(request, shift, visits, addedCost, others);
    }

    int position() {
        return Arrays.stream(visits).boxed().toList().indexOf(request.index());
    }

    List<String> displacedIds() {
        return displaced.stream().map(visit -> visit.source().id()).toList();
    }
}

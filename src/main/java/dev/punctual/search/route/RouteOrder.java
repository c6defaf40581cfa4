package dev.punctual.search.route;

import dev.punctual.search.problem.IndexedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks a whole plan for requests that do not come after their predecessors. */
public final class RouteOrder {
    private RouteOrder() {}

    /** The served requests with a predecessor that is neither earlier on the same route nor on an earlier day. */
    public static List<Integer> misordered(IndexedProblem problem, int[][] routes) {
        int[] shiftOf = new int[problem.requestCount()];
        int[] positions = new int[problem.requestCount()];
        Arrays.fill(shiftOf, -1);
        for (int shift = 0; shift < routes.length; shift++) {
            for (int position = 0; position < routes[shift].length; position++) {
                shiftOf[routes[shift][position]] = shift;
                positions[routes[shift][position]] = position;
            }
        }
        List<Integer> misordered = new ArrayList<>();
        for (int request = 0; request < shiftOf.length; request++) {
            int own = shiftOf[request];
            for (int predecessor : problem.request(request).predecessors()) {
                int other = shiftOf[predecessor];
                if (own >= 0
                        && (other == own
                                ? positions[predecessor] > positions[request]
                                : other < 0
                                        || problem.shift(other).day()
                                                >= problem.shift(own).day())) {
                    misordered.add(request);
                    break;
                }
            }
        }
        return misordered;
    }
}

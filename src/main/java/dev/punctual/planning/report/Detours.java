package dev.punctual.planning.report;

import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.travel.TravelMatrix;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;

/** Tells whether a request that no leg joins to a shift can be reached by way of other requests. */
final class Detours {
    private final IndexedProblem problem;

    Detours(IndexedProblem problem) {
        this.problem = problem;
    }

    /**
     * Whether the start of one of the shifts leads to the request, and that to the shift's end, by way of other
     * requests.
     */
    boolean reach(IndexedRequest request, Collection<IndexedShift> shifts) {
        BitSet before = connected(request.place(), (from, to) -> leads(to, from));
        BitSet after = connected(request.place(), this::leads);
        return shifts.stream()
                .filter(shift -> problem.mayServe(shift, request))
                .anyMatch(shift -> before.stream().anyMatch(place -> leads(shift.from(), place))
                        && after.stream().anyMatch(place -> leads(place, shift.to())));
    }

    private boolean leads(int from, int to) {
        return problem.travel().freeFlow(from, to) < TravelMatrix.UNREACHABLE;
    }

    /** The places of requests that these legs connect with a place, including itself. */
    private BitSet connected(int origin, BiPredicate<Integer, Integer> legs) {
        BitSet reached = new BitSet();
        reached.set(origin);
        Deque<Integer> open = new ArrayDeque<>(List.of(origin));
        while (!open.isEmpty()) {
            int from = open.remove();
            for (int other = 0; other < problem.requestCount(); other++) {
                int to = problem.request(other).place();
                if (!reached.get(to) && legs.test(from, to)) {
                    reached.set(to);
                    open.add(to);
                }
            }
        }
        return reached;
    }
}

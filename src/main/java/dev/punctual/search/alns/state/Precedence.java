package dev.punctual.search.alns.state;

import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Checks the one rule that spans routes: a request comes after its predecessors, on the same route or on a later day. A
 * request that is linked to one in another thread's part must keep its day, so that neither thread can break the rule
 * for the other.
 */
public final class Precedence {
    private static final long NO_DAY = Long.MIN_VALUE;

    private final IndexedProblem problem;
    private final Solution solution;
    private final boolean anyLinks;
    /** Each request's day when the plan was split into parts. */
    private final long[] days;

    Precedence(IndexedProblem problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        anyLinks = IntStream.range(0, problem.requestCount())
                .anyMatch(request -> problem.request(request).isLinked());
        days = new long[anyLinks ? problem.requestCount() : 0];
    }

    public boolean anyLinks() {
        return anyLinks;
    }

    public void noteDays(PlanSnapshot whole) {
        Arrays.fill(days, NO_DAY);
        for (int slot = 0; anyLinks && slot < whole.tours().size(); slot++) {
            Tour tour = whole.tours().get(slot);
            for (int request : tour.visits) {
                days[request] = tour.shift.day();
            }
        }
    }

    /** Whether the request may be in this gap of this slot's tour; for a placed request, the gap just before it. */
    public boolean allows(IndexedRequest request, int slot, int gap) {
        Tour tour = solution.tour(slot);
        long day = tour.shift.day();
        for (int predecessor : request.predecessors()) {
            int other = solution.slotOf(predecessor);
            boolean before = other == Solution.ELSEWHERE
                    ? day == days[request.index()]
                    : other == slot
                            ? solution.positionOf(predecessor) < gap
                            : other >= 0 && solution.tour(other).shift.day() < day;
            if (!before) {
                return false;
            }
        }
        for (int successor : request.successors()) {
            int other = solution.slotOf(successor);
            boolean after = other == Solution.ELSEWHERE
                    ? days[successor] == NO_DAY || day == days[request.index()]
                    : other == slot
                            ? solution.positionOf(successor) >= gap
                            : other < 0 || solution.tour(other).shift.day() > day;
            if (!after) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rule holds after a move that dropped these requests. */
    public boolean holds(IntList dropped) {
        for (int i = 0; anyLinks && i < solution.changedSlots().size(); i++) {
            int slot = solution.changedSlots().get(i);
            int[] visits = solution.tour(slot).visits;
            for (int position = 0; position < visits.length; position++) {
                if (!allows(problem.request(visits[position]), slot, position)) {
                    return false;
                }
            }
        }
        for (int i = 0; anyLinks && i < dropped.size(); i++) {
            for (int successor : problem.request(dropped.get(i)).successors()) {
                if (solution.slotOf(successor) == Solution.ELSEWHERE
                        ? days[successor] != NO_DAY
                        : solution.isPlaced(successor)) {
                    return false;
                }
            }
        }
        return true;
    }
}

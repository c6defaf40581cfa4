package dev.punctual.search.alns;

import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import java.util.Arrays;

/**
 * With assertions on, as in the tests, compares what a move has worked out step by step with a costing from scratch.
 */
final class Recheck {
    private Recheck() {}

    static boolean passes(Workspace space) {
        Solution solution = space.solution;
        for (int i = 0; i < solution.changedSlots().size(); i++) {
            int slot = solution.changedSlots().get(i);
            Tour tour = solution.tour(slot);
            check(
                    "the cost of shift " + tour.shift.source().id(),
                    tour.cost,
                    space.costing.costAfresh(tour.shift, tour.visits));
            for (int request : tour.visits) {
                check("the slot of request " + request, solution.slotOf(request), slot);
            }
        }
        double total = 0;
        int visits = 0;
        for (int slot = 0; slot < solution.slotCount(); slot++) {
            total += solution.tour(slot).cost;
            visits += solution.tour(slot).size();
        }
        check("the number of visits", visits, (double)
                Arrays.stream(solution.requests().toArray())
                        .filter(solution::isPlaced)
                        .count());
        check("the total cost", solution.cost(), total);
        return true;
    }

    private static void check(String what, double kept, double afresh) {
        if (!(Math.abs(kept - afresh) <= 1e-6 * (1 + Math.abs(kept)))) {
            throw new AssertionError(what + " is kept as " + kept + " but is " + afresh);
        }
    }
}

package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.route.RouteCosting;

/**
 * Inserts two requests together, one straight after the other, and the rest greedily. Some requests fit only as a pair:
 * one that can be reached only from the other, or a successor for which its predecessor's cheapest gap leaves no room.
 */
public final class PairInsertion implements Insertion {
    /** The random gaps that are tried for the pair. More succeed more often, but make the operator slower. */
    private static final int GAPS_TRIED = 6;

    private final Insertion rest = new GreedyInsertion();

    @Override
    public boolean insert(Workspace space, Repair repair) {
        IntList pending = repair.pending;
        if (pending.size() >= 2 && repair.isTrading()) {
            pending.shuffle(space.random);
            int second = pending.get(0);
            int[] predecessors = space.problem.request(second).predecessors();
            int first = predecessors.length > 0 && pending.contains(predecessors[0]) ? predecessors[0] : pending.get(1);
            if (place(space, first, second)) {
                pending.removeAt(pending.indexOf(first));
                pending.removeAt(pending.indexOf(second));
            }
        }
        return rest.insert(space, repair);
    }

    private static boolean place(Workspace space, int first, int second) {
        for (int tries = 0; tries < GAPS_TRIED; tries++) {
            int slot = space.random.nextInt(space.solution.slotCount());
            Tour tour = space.solution.tour(slot);
            int gap = space.random.nextInt(tour.size() + 1);
            int[] visits = tour.splice(gap, gap, first, second);
            double cost = space.cost(tour, visits, Double.POSITIVE_INFINITY);
            if (cost != RouteCosting.INFEASIBLE) {
                space.set(slot, visits, cost);
                return true;
            }
        }
        return false;
    }
}

package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;

/** Empties the tours nearest the seed, so that a shift can be saved or filled anew. Long tours are left alone. */
public final class RouteRemoval implements Removal {
    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        for (int request : space.neighbours.of(seed)) {
            if (chosen.size() >= count) {
                return;
            }
            if (space.solution.isPlaced(request) && !chosen.contains(request)) {
                int[] visits = space.solution.tour(space.solution.slotOf(request)).visits;
                if (visits.length > 3 * count) {
                    return;
                }
                for (int visit : visits) {
                    chosen.add(visit);
                }
            }
        }
    }
}

package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;

/** Removes visits that are near the seed in place and time, and so could take each other's places. */
public final class RelatedRemoval implements Removal {
    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        double takeChance = 0.4 + 0.6 * space.random.nextDouble();
        for (int request : space.neighbours.of(seed)) {
            if (chosen.size() == count) {
                return;
            }
            if (space.solution.isPlaced(request) && (request == seed || space.random.nextDouble() < takeChance)) {
                chosen.add(request);
            }
        }
    }
}

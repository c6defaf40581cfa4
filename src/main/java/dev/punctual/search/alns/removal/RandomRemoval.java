package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;

/** Removes visits chosen at random from all tours. */
public final class RandomRemoval implements Removal {
    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        for (int tries = 0; tries < count; tries++) {
            int request = space.anyPlaced();
            if (request >= 0 && !chosen.contains(request)) {
                chosen.add(request);
            }
        }
    }
}

package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Workspace;
import java.util.Arrays;

/** The N-removal of Avraham and Raviv, which removes from a fifth to a half of one tour's visits at random. */
public final class NRemoval implements Removal {
    private final IntList visits = new IntList();

    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        int request = space.solution.isPlaced(seed) ? seed : space.anyPlaced();
        if (request < 0) {
            return;
        }
        visits.clear();
        Arrays.stream(space.solution.tour(space.solution.slotOf(request)).visits)
                .forEach(visits::add);
        visits.shuffle(space.random);
        int share = space.random.nextInt(visits.size() / 5, visits.size() / 2 + 1);
        for (int i = 0; i < Math.max(1, share); i++) {
            chosen.add(visits.get(i));
        }
    }
}

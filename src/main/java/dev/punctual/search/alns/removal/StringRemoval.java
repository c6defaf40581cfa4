package dev.punctual.search.alns.removal;

import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import java.util.random.RandomGenerator;

/**
 * Removes a run of consecutive visits from each of the tours nearest the seed, at times sparing its middle. That frees
 * time and load in one piece (Christiaens and Vanden Berghe's slack induction).
 */
public final class StringRemoval implements Removal {
    private final IntList ruinedSlots = new IntList();

    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        RandomGenerator random = space.random;
        ruinedSlots.clear();
        for (int request : space.neighbours.of(seed)) {
            int slot = space.solution.slotOf(request);
            if (chosen.size() >= count || ruinedSlots.size() == space.solution.slotCount()) {
                return;
            }
            if (slot < 0 || ruinedSlots.contains(slot)) {
                continue;
            }
            ruinedSlots.add(slot);
            Tour tour = space.solution.tour(slot);
            int length = 1 + random.nextInt(Math.min(count, tour.size()));
            int spared = length > 1 && length < tour.size() && random.nextBoolean()
                    ? 1 + random.nextInt(tour.size() - length)
                    : 0;
            int position = space.solution.positionOf(request);
            int first = random.nextInt(
                    Math.max(0, position - length - spared + 1), Math.min(position, tour.size() - length - spared) + 1);
            int beforeSpared = spared == 0 ? length : 1 + random.nextInt(length - 1);
            for (int i = 0; i < length; i++) {
                chosen.add(tour.visits[first + i + (i < beforeSpared ? 0 : spared)]);
            }
        }
    }
}

package dev.punctual.search.alns.move;

import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;

/** Moves one visit to its cheapest gap on another tour. */
public final class RelocateMove implements Move {

    @Override
    public boolean apply(Workspace space, double allowance) {
        int index = space.anyPlaced();
        if (index < 0) {
            return false;
        }
        int home = space.solution.slotOf(index);
        if (!space.remove(index)) {
            return false;
        }
        IndexedRequest request = space.problem.request(index);
        double cutoff = allowance - space.solution.change();
        space.finder.listNear(request, cutoff);
        Placement placement = space.finder.next(request, cutoff, home);
        if (placement != null) {
            space.place(index, placement);
        }
        return placement != null;
    }
}

package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;

/**
 * Puts each request, in random order, in the first gap of a fixed preference that it can afford. These are the plain
 * repairs of Cristian et al., section 3.2.2; they reach plans that the cheapest gap never leads to.
 */
public abstract class PreferenceInsertion implements Insertion {
    /** Lowest first; infinite for a gap that will not do. */
    public abstract double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request);

    @Override
    public final boolean insert(Workspace space, Repair repair) {
        IntList pending = repair.pending;
        pending.shuffle(space.random);
        repair.putPredecessorsFirst();
        for (int i = 0; i < pending.size(); i++) {
            IndexedRequest request = space.problem.request(pending.get(i));
            // Each may spend only its share, or the first would leave nothing for the rest.
            double share = Math.min(1, 2.0 / (pending.size() - i));
            Placement placement = space.finder.first(request, repair.cutoff() * share, this);
            if (!repair.settle(
                    request.index(), placement != null ? placement : space.finder.best(request, repair.cutoff()))) {
                return false;
            }
        }
        return true;
    }
}

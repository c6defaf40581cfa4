package dev.punctual.search.alns.insertion;

import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;

/**
 * Takes the requests in random order, and puts each in the affordable gap that a fixed preference ranks first. These
 * are the simple repairs of Cristian et al., section 3.2.2. They reach plans that choosing the cheapest gap never leads
 * to.
 */
public abstract class PreferenceInsertion implements Insertion {
    /** Ranks a gap for the request. Lower ranks are preferred, and an infinite rank rules the gap out. */
    public abstract double rank(IndexedProblem problem, Tour tour, int gap, IndexedRequest request);

    @Override
    public final boolean insert(Workspace space, Repair repair) {
        IntList pending = repair.pending;
        pending.shuffle(space.random);
        repair.putPredecessorsFirst();
        for (int i = 0; i < pending.size(); i++) {
            IndexedRequest request = space.problem.request(pending.get(i));
            // Each request may spend only a share of the allowance, or the first would leave nothing for the rest.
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

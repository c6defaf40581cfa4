package dev.punctual.search.alns.move;

import dev.punctual.search.alns.screen.CandidateHeap;
import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;

/**
 * Serves an unassigned request: in a free gap, or in the place of another visit. That visit goes to a free gap if there
 * is one, and is otherwise given up. With a backlog, most of these moves trade a job for an equally valuable one that
 * takes less time, which sooner or later leaves room for one more.
 */
public final class AdmissionMove implements Move {
    private static final double ANY_COST = Double.POSITIVE_INFINITY;

    /** The share of moves that may also eject a more valuable visit, which then has to find another gap. */
    private static final double BOLD_SHARE = 0.3;

    private final Ejections ejections;
    private final CandidateHeap candidates = new CandidateHeap();

    public AdmissionMove(Workspace space) {
        ejections = new Ejections(space);
    }

    @Override
    public boolean suits(Workspace space) {
        return !space.solution.unassigned().isEmpty();
    }

    @Override
    public boolean apply(Workspace space, double allowance) {
        IndexedRequest request =
                space.problem.request(space.solution.unassigned().pick(space.random));
        if (place(space, request)) {
            return true;
        }
        boolean bold = space.random.nextDouble() < BOLD_SHARE;
        candidates.clear();
        ejections.scan(request, ANY_COST, (slot, position, leaving, change) -> {
            if (leaving.value() < request.value()) {
                candidates.add(Double.NEGATIVE_INFINITY, slot, position, CandidateHeap.SCREENED);
            } else if (bold || (leaving.value() == request.value() && change <= allowance)) {
                candidates.add(bold ? space.random.nextDouble() : change, slot, position, CandidateHeap.SCREENED);
            }
        });
        int ejected = ejections.eject(request.index(), candidates, ANY_COST);
        if (ejected >= 0) {
            place(space, space.problem.request(ejected));
        }
        return ejected >= 0;
    }

    private static boolean place(Workspace space, IndexedRequest request) {
        Placement placement = space.finder.best(request, ANY_COST);
        if (placement != null) {
            space.place(request.index(), placement);
        }
        return placement != null;
    }
}

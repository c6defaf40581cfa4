package dev.punctual.search.alns.move;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.alns.screen.CandidateHeap;
import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;

/**
 * An ejection chain: a visit takes the place of a second, which takes the place of a third, and so on. The chain ends
 * when a visit fits the tour that the first one left, or any free gap. With one link it is a swap. The move can shift
 * work between tours that are too full for a plain insertion.
 */
public final class ChainMove implements Move {
    /** The most candidates that are costed in full, for each attempt to close the chain. */
    private static final int MOST_TRIES = 6;

    /** The chain's last visit may go up to this many gaps from the gap that the first visit left. */
    private static final int GAP_REACH = 1;

    private final int mostLinks;
    private final Ejections ejections;
    private final CandidateHeap closings = new CandidateHeap();
    private final CandidateHeap links = new CandidateHeap();

    private int homeSlot;
    private int homeGap;
    /** The best gap that the last call of {@link #closingChange} found. */
    private int closingGap;

    public ChainMove(Workspace space, int mostLinks) {
        ejections = new Ejections(space);
        this.mostLinks = mostLinks;
    }

    @Override
    public boolean apply(Workspace space, double allowance) {
        Solution solution = space.solution;
        int moving = space.anyPlaced();
        if (moving < 0) {
            return false;
        }
        homeSlot = solution.slotOf(moving);
        homeGap = solution.positionOf(moving);
        if (!space.remove(moving)) {
            return false;
        }
        for (int link = 1; ; link++) {
            double left = allowance - solution.change();
            scan(space, space.problem.request(moving), left, link < mostLinks);
            if (close(space, moving, left)) {
                return true;
            }
            moving = ejections.eject(moving, links, left);
            if (moving < 0) {
                return false;
            }
            Placement placement = space.finder.best(space.problem.request(moving), allowance - solution.change());
            if (placement != null) {
                space.place(moving, placement);
                return true;
            }
        }
    }

    /**
     * Lists the visits on unchanged tours that the request could replace, in {@code links}. Those that could then move
     * to the chain's first tour go in {@code closings}.
     */
    private void scan(Workspace space, IndexedRequest request, double left, boolean mayGoOn) {
        closings.clear();
        links.clear();
        double wariness = space.random.nextDouble();
        ejections.scan(request, left, (slot, position, leaving, there) -> {
            if (mayGoOn) {
                // A visit that leaves a risky tour is likely to be expensive elsewhere too.
                links.add(there + wariness * space.solution.tour(slot).risk, slot, position, CandidateHeap.SCREENED);
            }
            double change = there + closingChange(space, leaving, left - there);
            if (change <= left) {
                closings.add(change, slot, position, CandidateHeap.SCREENED);
            }
        });
    }

    /** The screen's estimate for putting the request in the best gap near where the chain began. */
    private double closingChange(Workspace space, IndexedRequest request, double cutoff) {
        Tour home = space.solution.tour(homeSlot);
        ServiceDistribution distribution = request.distribution(home.shift);
        double best = RouteCosting.INFEASIBLE;
        if (distribution == null || !home.hasRoomFor(request, null) || !space.problem.mayServe(home.shift, request)) {
            return best;
        }
        WindowSet.Span span = request.windows().spanFor(home.shift);
        double entry = home.entryCost(request);
        for (int gap = Math.max(0, homeGap - GAP_REACH); gap <= Math.min(home.size(), homeGap + GAP_REACH); gap++) {
            double change = entry
                    + space.screen.change(
                            home, gap, gap, request, distribution, span, (best < cutoff ? best : cutoff) - entry);
            if (change < best) {
                best = change;
                closingGap = gap;
            }
            space.costing.addWork(space.screen.workPerCheck());
        }
        return best;
    }

    private boolean close(Workspace space, int moving, double left) {
        for (int tries = 0; tries < MOST_TRIES && closings.take(); tries++) {
            Tour tour = space.solution.tour(closings.slot);
            int last = tour.visits[closings.gap];
            closingChange(space, space.problem.request(last), Double.POSITIVE_INFINITY);
            int[] homeVisits = space.solution.tour(homeSlot).splice(closingGap, closingGap, last);
            if (space.exchange(
                    homeSlot, homeVisits, closings.slot, tour.splice(closings.gap, closings.gap + 1, moving), left)) {
                return true;
            }
        }
        return false;
    }
}

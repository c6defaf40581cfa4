package dev.punctual.search.alns;

import dev.punctual.risk.ServiceLaw;
import dev.punctual.search.IndexedRequest;
import dev.punctual.search.IndexedShift;
import dev.punctual.search.RouteCosting;

/** Lets one visit trade places with a visit of another tour: the most promising of all that turns out well. */
final class SwapMove implements Move {
    private static final int MOST_TRIES = 8;

    private final Candidates candidates = new Candidates();

    @Override
    public boolean apply(Workspace space, double allowance) {
        int index = space.anyPlaced();
        if (index < 0) {
            return false;
        }
        Solution solution = space.solution;
        IndexedRequest request = space.problem.request(index);
        int homeSlot = solution.slotOf(index);
        Tour home = solution.tour(homeSlot);
        int position = home.positionOf(index);
        candidates.clear();
        for (int slot = 0; slot < solution.slotCount(); slot++) {
            Tour tour = solution.tour(slot);
            for (int other = 0; slot != homeSlot && other < tour.size(); other++) {
                // Neither side can gain more than it now costs.
                double there = replacement(space, tour, other, request, allowance + home.cost);
                if (there != RouteCosting.INFEASIBLE) {
                    double change = there
                            + replacement(
                                    space,
                                    home,
                                    position,
                                    space.problem.request(tour.visits[other]),
                                    allowance - there);
                    if (change <= allowance) {
                        candidates.add(change, slot, other, Candidates.SCREENED);
                    }
                }
            }
        }
        space.costing.addWork(2 * solution.requests().size());
        for (int tries = 0; tries < MOST_TRIES && candidates.take(); tries++) {
            Tour tour = solution.tour(candidates.slot);
            int[] homeVisits = home.splice(position, position + 1, tour.visits[candidates.gap]);
            if (space.exchange(
                    homeSlot,
                    homeVisits,
                    candidates.slot,
                    tour.splice(candidates.gap, candidates.gap + 1, index),
                    allowance)) {
                return true;
            }
        }
        return false;
    }

    /** The screen's figure for the request in place of the visit at this position. */
    static double replacement(Workspace space, Tour tour, int position, IndexedRequest request, double cutoff) {
        IndexedShift shift = tour.shift;
        ServiceLaw law = request.law(shift);
        IndexedRequest leaving = space.problem.request(tour.visits[position]);
        if (law == null || !tour.hasRoomFor(request, leaving)) {
            return RouteCosting.INFEASIBLE;
        }
        double entry = request.assignmentCost(shift) - leaving.assignmentCost(shift);
        return entry
                + space.screen.change(
                        tour,
                        position,
                        position + 1,
                        request,
                        law,
                        request.windows().spanFor(shift),
                        cutoff - entry);
    }
}

package dev.punctual.search.alns.move;

import dev.punctual.risk.ServiceDistribution;
import dev.punctual.search.alns.screen.CandidateHeap;
import dev.punctual.search.alns.screen.Screen;
import dev.punctual.search.alns.screen.Vicinity;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;

/** Finds the visits whose places a request could take, and puts it in one of them. */
final class Ejections {
    /** The most candidates that are costed in full. */
    private static final int MOST_TRIES = 6;

    /** Is told of each visit that the request could replace, and the screen's estimate of what that changes. */
    interface Finder {
        void found(int slot, int position, IndexedRequest leaving, double change);
    }

    private final Workspace space;
    private final Vicinity vicinity;

    Ejections(Workspace space) {
        this.space = space;
        vicinity = new Vicinity(space);
    }

    /**
     * Goes through the visits near the request, on tours that the move has not changed, that cost at most the cutoff to
     * replace.
     */
    void scan(IndexedRequest request, double cutoff, Finder finder) {
        Solution solution = space.solution;
        Screen screen = space.screen;
        vicinity.listNear(request, 1);
        int checks = 0;
        for (int i = 0; i < vicinity.slots().size(); i++) {
            int slot = vicinity.slots().get(i);
            Tour tour = solution.tour(slot);
            ServiceDistribution job = request.distribution(tour.shift);
            WindowSet.Span span = request.windows().spanFor(tour.shift);
            if (job == null
                    || solution.changedSlots().contains(slot)
                    || !space.problem.inReach(tour.shift, request, span)) {
                continue;
            }
            double entry = request.assignmentCost(tour.shift);
            int last = Math.min(vicinity.lastGap(slot), tour.size() - 1);
            int first = screen.firstGap(tour, vicinity.firstGap(slot) + 1, last + 1, span.opens() + job.mean()) - 1;
            for (int position = first; position <= last && !screen.isTooLate(tour, position, span); position++) {
                checks++;
                IndexedRequest leaving = space.problem.request(tour.visits[position]);
                double traded = space.problem.hasAssignmentCosts() ? entry - leaving.assignmentCost(tour.shift) : 0;
                double change = tour.hasRoomFor(request, leaving)
                        ? traded + screen.change(tour, position, position + 1, request, job, span, cutoff - traded)
                        : RouteCosting.INFEASIBLE;
                if (change <= cutoff && change != RouteCosting.INFEASIBLE) {
                    finder.found(slot, position, leaving, change);
                }
            }
        }
        space.costing.addWork(vicinity.slots().size() + checks * screen.workPerCheck());
    }

    /** Puts the request in the most promising candidate's place, and returns that visit; -1 if none is affordable. */
    int eject(int request, CandidateHeap candidates, double cutoff) {
        for (int tries = 0; tries < MOST_TRIES && candidates.take(); tries++) {
            Tour tour = space.solution.tour(candidates.slot);
            int[] visits = tour.splice(candidates.gap, candidates.gap + 1, request);
            double cost = space.cost(tour, visits, cutoff);
            if (cost - tour.cost <= cutoff && cost != RouteCosting.INFEASIBLE) {
                space.set(candidates.slot, visits, cost);
                return tour.visits[candidates.gap];
            }
        }
        return -1;
    }
}

package dev.punctual.search.alns.removal;

import dev.punctual.risk.Lateness;
import dev.punctual.search.alns.state.IntList;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.problem.WindowSet;
import dev.punctual.search.route.RouteCosting;
import java.util.Objects;

/**
 * Reverses a stretch of a tour without regard to windows, and removes the visits that no longer fit (Cristian et al.,
 * section 3.2.2). The stretch is one that brings the seed next to one of its neighbours.
 */
public final class TwoOptRemoval implements Removal {
    /** The seed's partner is drawn from this many of its nearest neighbours. */
    private static final int NEAREST = 10;

    @Override
    public void choose(Workspace space, int seed, int count, IntList chosen) {
        int slot = space.solution.slotOf(seed);
        int[] neighbours = space.neighbours.of(seed);
        int partner = neighbours[space.random.nextInt(Math.min(NEAREST, neighbours.length))];
        if (slot < 0 || space.solution.slotOf(partner) != slot) {
            return;
        }
        Tour tour = space.solution.tour(slot);
        int side = space.random.nextInt(2);
        int from = Math.min(space.solution.positionOf(seed), space.solution.positionOf(partner)) + side;
        int to = Math.max(space.solution.positionOf(seed), space.solution.positionOf(partner)) + side;
        if (to - from < 2) {
            return;
        }
        IntList order = new IntList();
        for (int i = 0; i < tour.size(); i++) {
            order.add(tour.visits[i < from || i >= to ? i : from + to - 1 - i]);
        }
        int[] visits = withoutLate(space, tour.shift, order, chosen);
        double cost =
                chosen.size() > count ? RouteCosting.INFEASIBLE : space.cost(tour, visits, RouteCosting.INFEASIBLE);
        if (cost == RouteCosting.INFEASIBLE) {
            chosen.clear();
        } else {
            space.set(slot, visits, cost);
        }
    }

    /**
     * Returns the visits that are on time in this order, and adds the others to {@code late}. It assumes mean durations
     * and empty roads.
     */
    private static int[] withoutLate(Workspace space, IndexedShift shift, IntList order, IntList late) {
        IntList kept = new IntList();
        double time = shift.start();
        int place = shift.from();
        for (int i = 0; i < order.size(); i++) {
            IndexedRequest request = space.problem.request(order.get(i));
            WindowSet.Span span = request.windows().spanFor(shift);
            double arrival = time + space.problem.travel().freeFlow(place, request.place());
            if (arrival > span.closes() + Lateness.TOLERANCE) {
                late.add(request.index());
            } else {
                kept.add(request.index());
                time = Math.max(arrival, span.opens())
                        + Objects.requireNonNull(request.distribution(shift)).mean();
                place = request.place();
            }
        }
        space.costing.addWork(order.size());
        return kept.toArray();
    }
}

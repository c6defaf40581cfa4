package dev.punctual.search.alns;

import dev.punctual.risk.ServiceLaw;
import dev.punctual.search.IndexedRequest;
import dev.punctual.search.RouteCosting;
import dev.punctual.search.Tune;

/**
 * An ejection chain: a visit takes the place of another, which takes the place of a third, until one fits the gap that
 * the first left, or any free gap. It moves work round full tours where no single swap pays.
 */
final class ChainMove implements Move {
    private static final int MOST_LINKS = (int) Tune.get("links", 5);
    private static final int MOST_TRIES = 4;
    private static final double LAMBDA = Tune.get("lambda", 0.5);

    private final Candidates closings = new Candidates();
    private final Candidates links = new Candidates();
    private final IntList first = new IntList();

    @Override
    public boolean apply(Workspace space, double allowance) {
        int moving = space.anyPlaced();
        if (moving < 0) {
            return false;
        }
        Solution solution = space.solution;
        int homeSlot = solution.slotOf(moving);
        Tour home = solution.tour(homeSlot);
        int position = home.positionOf(moving);
        first.clear();
        first.add(moving);
        if (!space.remove(first)) {
            return false;
        }
        Tour gapped = solution.tour(homeSlot);
        for (int link = 0; link < MOST_LINKS; link++) {
            double left = allowance - solution.change();
            scan(space, space.problem.request(moving), gapped, position, left);
            for (int tries = 0; tries < MOST_TRIES && closings.take(); tries++) {
                Tour tour = solution.tour(closings.slot);
                int[] homeVisits = gapped.splice(position, position, tour.visits[closings.gap]);
                if (space.exchange(
                        homeSlot,
                        homeVisits,
                        closings.slot,
                        tour.splice(closings.gap, closings.gap + 1, moving),
                        left)) {
                    return true;
                }
            }
            moving = eject(space, moving, left);
            if (moving < 0) {
                return false;
            }
            Placement placement = space.finder.best(space.problem.request(moving), allowance - solution.change());
            if (placement != null) {
                space.place(moving, placement);
                return true;
            }
        }
        return false;
    }

    /** Lists the visits of untouched tours that the request could replace, and those of them that could close the chain. */
    private void scan(Workspace space, IndexedRequest request, Tour gapped, int gap, double left) {
        Solution solution = space.solution;
        closings.clear();
        links.clear();
        double wariness = 2 * LAMBDA * space.random.nextDouble();
        for (int slot = 0; slot < solution.slotCount(); slot++) {
            Tour tour = solution.tour(slot);
            for (int position = 0; position < tour.size(); position++) {
                double there = SwapMove.replacement(space, tour, position, request, left);
                if (there > left || solution.changedSlots().contains(slot)) {
                    continue;
                }
                // A visit that leaves a risky tour is likely to be dear elsewhere too.
                links.add(there + wariness * tour.risk, slot, position, Candidates.SCREENED);
                IndexedRequest ejected = space.problem.request(tour.visits[position]);
                ServiceLaw law = ejected.law(gapped.shift);
                double back = law == null
                        ? RouteCosting.INFEASIBLE
                        : space.screen.change(
                                gapped,
                                gap,
                                gap,
                                ejected,
                                law,
                                ejected.windows().spanFor(gapped.shift),
                                left - there);
                if (there + back <= left) {
                    closings.add(there + back, slot, position, Candidates.SCREENED);
                }
            }
        }
        space.costing.addWork(2 * solution.requests().size());
    }

    /** Puts the request in the most promising visit's place, and returns that visit; -1 if none is affordable. */
    private int eject(Workspace space, int request, double left) {
        for (int tries = 0; tries < MOST_TRIES && links.take(); tries++) {
            Tour tour = space.solution.tour(links.slot);
            int[] visits = tour.splice(links.gap, links.gap + 1, request);
            double cost = space.cost(tour, visits, left);
            if (cost - tour.cost <= left) {
                space.set(links.slot, visits, cost);
                return tour.visits[links.gap];
            }
        }
        return -1;
    }
}

package dev.punctual.search.alns.move;

import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.travel.TravelTimes;

/** Cuts two tours, each at one visit, and swaps the parts after the cuts. */
public final class TailExchangeMove implements Move {
    /**
     * The visits that one move tries as the other cut. Every second one is drawn from the {@link #NEAREST} neighbours.
     */
    private static final int PARTNERS = 12;

    private static final int NEAREST = 30;

    @Override
    public boolean apply(Workspace space, double allowance) {
        int request = space.anyPlaced();
        if (request < 0) {
            return false;
        }
        Solution solution = space.solution;
        int slot = solution.slotOf(request);
        Tour tour = solution.tour(slot);
        int gap = solution.positionOf(request) + 1;
        int[] neighbours = space.neighbours.of(request);
        for (int tries = 0; tries < PARTNERS; tries++) {
            int partner = tries % 2 == 0
                    ? neighbours[space.random.nextInt(Math.min(NEAREST, neighbours.length))]
                    : space.anyPlaced();
            int otherSlot = partner < 0 ? slot : solution.slotOf(partner);
            if (otherSlot < 0 || otherSlot == slot) {
                continue;
            }
            Tour other = solution.tour(otherSlot);
            int otherGap = solution.positionOf(partner);
            space.costing.addWork(4);
            if (isPlausible(space, tour, gap, other, otherGap, allowance)
                    && space.exchange(
                            slot,
                            tour.join(gap, other, otherGap),
                            otherSlot,
                            other.join(otherGap, tour, gap),
                            allowance)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A quick test of an exchange. The extra driving must be affordable even if all lateness vanished, and each tour's
     * head must end before the other's tail is due.
     */
    private static boolean isPlausible(
            Workspace space, Tour tour, int gap, Tour other, int otherGap, double allowance) {
        TravelTimes travel = space.problem.travel();
        double one = travel.freeFlow(tour.places[gap], other.places[otherGap + 1]);
        double two = travel.freeFlow(other.places[otherGap], tour.places[gap + 1]);
        double detour = one + two - tour.get(gap, Tour.DRIVE) - other.get(otherGap, Tour.DRIVE);
        boolean alike = tour.shift.kind() == other.shift.kind();
        if (alike
                && space.problem.objective().travelWeight() * detour
                        > allowance + tour.risk + other.risk + tour.shift.fixedCost()) {
            return false;
        }
        // Under a criterion, lateness is often worth its price, so the timing is left to the typical day's quick
        // estimate.
        return space.problem.criterion() != null
                || (endsInTime(space, tour, gap, one, other, otherGap)
                        && endsInTime(space, other, otherGap, two, tour, gap));
    }

    private static boolean endsInTime(Workspace space, Tour head, int gap, double drive, Tour tail, int tailGap) {
        if (tailGap == tail.size()) {
            return true;
        }
        double latest = head.shift.kind() == tail.shift.kind()
                ? tail.get(tailGap, Tour.LATEST)
                : space.problem
                        .request(tail.visits[tailGap])
                        .windows()
                        .spanFor(head.shift)
                        .closes();
        return head.get(gap, Tour.DEPARTURE) + drive <= latest;
    }
}

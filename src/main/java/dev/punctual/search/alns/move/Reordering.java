package dev.punctual.search.alns.move;

import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.travel.TravelTimes;

/** The changes within one tour that make a visit follow another. */
final class Reordering {
    private Reordering() {}

    /**
     * Tries making the visit at a position come in a gap: by moving a short stretch that begins with it, by moving one
     * that ends before the gap, or by reversing what lies between.
     */
    static boolean join(Workspace space, int slot, int gap, int position, int longest, double allowance) {
        Tour tour = space.solution.tour(slot);
        int length = 1 + space.random.nextInt(longest);
        int end = Math.min(position + length, position < gap ? gap - 1 : tour.size());
        int first = Math.max(gap - length, position < gap ? position + 1 : 0);
        return move(space, slot, position, end, gap, allowance)
                || move(space, slot, first, gap, position, allowance)
                || (position > gap && reverse(space, slot, gap, position + 1, allowance));
    }

    /** Tries moving the visits between two gaps to a third. */
    private static boolean move(Workspace space, int slot, int from, int to, int gap, double allowance) {
        Tour tour = space.solution.tour(slot);
        int[] places = tour.places;
        TravelTimes travel = space.problem.travel();
        double detour = travel.freeFlow(places[gap], places[from + 1])
                + travel.freeFlow(places[to], places[gap + 1])
                + travel.freeFlow(places[from], places[to + 1])
                - tour.get(from, Tour.DRIVE)
                - tour.get(to, Tour.DRIVE)
                - tour.get(gap, Tour.DRIVE);
        if (!mayPay(space, tour, detour, allowance)
                || !mayPrecede(space, tour, Math.min(gap, from), Math.max(gap, to) - 1)) {
            return false;
        }
        int[] visits = tour.visits.clone();
        int low = Math.min(gap, from);
        int middle = gap < from ? from : to;
        int high = Math.max(gap, to);
        System.arraycopy(tour.visits, middle, visits, low, high - middle);
        System.arraycopy(tour.visits, low, visits, low + high - middle, middle - low);
        return space.reorder(slot, visits, allowance);
    }

    /** Tries reversing the visits between two gaps. The quick test assumes that drives take as long both ways. */
    private static boolean reverse(Workspace space, int slot, int from, int to, double allowance) {
        Tour tour = space.solution.tour(slot);
        TravelTimes travel = space.problem.travel();
        double detour = travel.freeFlow(tour.places[from], tour.places[to])
                + travel.freeFlow(tour.places[from + 1], tour.places[to + 1])
                - tour.get(from, Tour.DRIVE)
                - tour.get(to, Tour.DRIVE);
        if (!mayPay(space, tour, detour, allowance) || !mayPrecede(space, tour, from, to - 1)) {
            return false;
        }
        int[] visits = tour.visits.clone();
        for (int i = from; i < to; i++) {
            visits[i] = tour.visits[from + to - 1 - i];
        }
        return space.reorder(slot, visits, allowance);
    }

    private static boolean mayPay(Workspace space, Tour tour, double detour, double allowance) {
        space.costing.addWork(2);
        return space.problem.objective().travelWeight() * detour <= allowance + tour.risk;
    }

    /** Whether the windows let the visit at the later position come before the one at the earlier. */
    private static boolean mayPrecede(Workspace space, Tour tour, int earlier, int later) {
        return space.problem
                        .request(tour.visits[later])
                        .windows()
                        .spanFor(tour.shift)
                        .opens()
                <= space.problem
                        .request(tour.visits[earlier])
                        .windows()
                        .spanFor(tour.shift)
                        .closes();
    }
}

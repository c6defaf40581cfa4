package dev.punctual.search.alns.move;

import dev.punctual.risk.Lateness;
import dev.punctual.search.alns.state.Solution;
import dev.punctual.search.alns.state.Stretch;
import dev.punctual.search.alns.state.Tour;
import dev.punctual.search.alns.state.Workspace;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelTimes;

/**
 * Makes one visit follow a neighbour directly. The follower brings the next few visits along, or the whole rest of its
 * tour, and as many may go the other way. That covers relocating and swapping short stretches, and exchanging tails.
 *
 * <p>Most such changes add too much driving, which four look-ups tell. One move therefore tries many, and stops at the
 * first that it can afford.
 */
public final class JoinMove implements Move {
    /** The partners that one move tries, each drawn from so many of the nearest neighbours. */
    private static final int PARTNERS = 8;

    private static final int NEAREST = 30;

    /**
     * The share of partners on the same tour that are tried, if there are other tours. A new order has no constant-time
     * estimate, and a tour's order settles long before its visits do.
     */
    private static final double OWN_TOUR_SHARE = 0.3;

    /** The longest stretch that moves, unless it is a whole tail. */
    private static final int LONGEST = 3;

    @Override
    public boolean suits(Workspace space) {
        return space.climate.placeMatters();
    }

    @Override
    public boolean apply(Workspace space, double allowance) {
        int request = space.anyPlaced();
        if (request < 0) {
            return false;
        }
        int[] neighbours = space.neighbours.of(request);
        for (int tries = 0; tries < PARTNERS && neighbours.length > 1; tries++) {
            // The lesser of two draws favours the nearest.
            int range = Math.min(NEAREST, neighbours.length - 1);
            int partner = neighbours[1 + Math.min(space.random.nextInt(range), space.random.nextInt(range))];
            space.costing.addWork(1);
            if (space.solution.isPlaced(partner)
                    && (join(space, request, partner, allowance) || join(space, partner, request, allowance))) {
                return true;
            }
        }
        return false;
    }

    private static boolean join(Workspace space, int leader, int follower, double allowance) {
        Solution solution = space.solution;
        int slot = solution.slotOf(leader);
        int otherSlot = solution.slotOf(follower);
        Tour tour = solution.tour(slot);
        int gap = solution.positionOf(leader) + 1;
        int otherGap = solution.positionOf(follower);
        IndexedRequest next = space.problem.request(follower);
        if (slot == otherSlot) {
            return gap != otherGap
                    && (solution.slotCount() == 1 || space.random.nextDouble() < OWN_TOUR_SHARE)
                    && Reordering.join(space, slot, gap, otherGap, LONGEST, allowance);
        }
        double link = space.problem.travel().freeFlow(tour.places[gap], next.place());
        if (tour.get(gap, Tour.DEPARTURE) + link
                > next.windows().spanFor(tour.shift).closes() + Lateness.TOLERANCE) {
            return exchangeBefore(space, slot, gap, otherSlot, otherGap, link, allowance);
        }
        return exchangeAfter(space, slot, gap, otherSlot, otherGap, link, allowance)
                || exchangeBefore(space, slot, gap, otherSlot, otherGap, link, allowance);
    }

    /** Tries bringing the follower, and what comes after it, to the leader's tour. */
    private static boolean exchangeAfter(
            Workspace space, int slot, int gap, int otherSlot, int otherGap, double link, double allowance) {
        Tour tour = space.solution.tour(slot);
        Tour other = space.solution.tour(otherSlot);
        if (exchange(
                space,
                new Stretch(slot, tour, gap, tour.size()),
                new Stretch(otherSlot, other, otherGap, other.size()),
                link,
                false,
                allowance)) {
            return true;
        }
        int end = Math.min(other.size(), otherGap + 1 + shortLength(space));
        int to = Math.min(tour.size(), gap + space.random.nextInt(LONGEST + 1));
        return exchange(
                space,
                new Stretch(slot, tour, gap, to),
                new Stretch(otherSlot, other, otherGap, end),
                link,
                false,
                allowance);
    }

    /** Tries bringing the leader, and what comes before it, to the follower's tour. */
    private static boolean exchangeBefore(
            Workspace space, int slot, int gap, int otherSlot, int otherGap, double link, double allowance) {
        Tour tour = space.solution.tour(slot);
        Tour other = space.solution.tour(otherSlot);
        boolean heads = tour.shift.kind() != other.shift.kind() && space.random.nextInt(3) == 0;
        int first = heads ? 0 : Math.max(0, gap - 1 - shortLength(space));
        int from = heads ? 0 : Math.max(0, otherGap - space.random.nextInt(LONGEST + 1));
        return exchange(
                space,
                new Stretch(otherSlot, other, from, otherGap),
                new Stretch(slot, tour, first, gap),
                link,
                true,
                allowance);
    }

    private static int shortLength(Workspace space) {
        return Math.min(space.random.nextInt(LONGEST), space.random.nextInt(LONGEST));
    }

    /**
     * Exchanges two stretches if that is affordable. The second is not empty.
     *
     * @param link the free-flow minutes of the new leg into the second stretch, or out of it if {@code linkIsOut}
     */
    private static boolean exchange(
            Workspace space, Stretch place, Stretch moving, double link, boolean linkIsOut, double allowance) {
        Tour tour = place.tour();
        Tour other = moving.tour();
        TravelTimes travel = space.problem.travel();
        space.costing.addWork(2);
        double removed = tour.get(place.from(), Tour.DRIVE)
                + (place.size() > 0 ? tour.get(place.to(), Tour.DRIVE) : 0)
                + other.get(moving.from(), Tour.DRIVE)
                + other.get(moving.to(), Tour.DRIVE);
        boolean emptied = moving.size() == other.size() && place.size() == 0;
        double weight = space.problem.objective().travelWeight();
        double room = allowance + weight * removed + (emptied ? other.cost : other.risk) + tour.risk;
        double added = link
                + (linkIsOut
                        ? travel.freeFlow(tour.places[place.from()], other.places[moving.from() + 1])
                        : travel.freeFlow(other.places[moving.to()], tour.places[place.to() + 1]));
        if (weight * added > room) {
            return false;
        }
        int before = other.places[moving.from()];
        int after = other.places[moving.to() + 1];
        added += place.size() == 0
                ? emptied ? 0 : travel.freeFlow(before, after)
                : travel.freeFlow(before, tour.places[place.from() + 1])
                        + travel.freeFlow(tour.places[place.to()], after);
        if (weight * added > room) {
            return false;
        }
        space.costing.addWork(4 + place.size() + moving.size());
        double change = place.changeWith(moving, space, allowance + other.cost);
        return change != RouteCosting.INFEASIBLE
                && change + moving.changeWith(place, space, allowance - change) <= allowance
                && space.exchange(
                        place.slot(), place.replacedBy(moving), moving.slot(), moving.replacedBy(place), allowance);
    }
}

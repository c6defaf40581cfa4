package dev.punctual.search.alns.state;

import dev.punctual.search.SearchBudget;
import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.screen.PlacementFinder;
import dev.punctual.search.alns.screen.Screen;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Everything that the operators on one thread work with, such as the solution, the costing and the random numbers, and
 * the edits that they have in common.
 *
 * <p>Where it can, a workspace prices a move's routes by drafts, which take a small part of an evaluation's time. Only
 * a move that looks good enough to keep gets its true cost, from {@link #confirm}.
 */
public final class Workspace {
    /** The budget's clock is read once in this many units of {@link RouteCosting#work}. */
    private static final int WORK_BETWEEN_CLOCK_READS = 500;

    /**
     * The share of a draft's error that the next route of the same shift is assumed to have too. With all of it, the
     * search would not try to mend a route that costs more than its draft says. Where lateness is the
     * whole cost, such routes are what matters most, and no error is assumed.
     */
    private static final double LASTING_ERROR = 0.7;

    public final IndexedProblem problem;
    public final RouteCosting costing;
    public final Screen screen;
    public final Neighbours neighbours;
    public final RandomGenerator random;
    public final Solution solution;
    public final Precedence precedence;
    public final PlacementFinder finder;

    public final boolean drafting;
    public Climate climate = Climate.FROZEN;

    private final SearchBudget budget;
    private final IntList single = new IntList();
    private long nextClockRead;
    private boolean stopped;

    public Workspace(
            IndexedProblem problem,
            RouteCosting costing,
            Neighbours neighbours,
            RandomGenerator random,
            SearchBudget budget) {
        this.problem = problem;
        this.costing = costing;
        this.neighbours = neighbours;
        this.random = random;
        this.budget = budget;
        drafting = costing.hasDrafts();
        screen = Screen.of(problem, costing);
        solution = new Solution(problem);
        precedence = new Precedence(problem, solution);
        finder = new PlacementFinder(this);
    }

    /** Draws the most that a change may add to the cost and still be kept, by the annealing rule. */
    public double drawAllowance() {
        return climate.temperature() * random.nextExponential();
    }

    public boolean mustStop() {
        if (costing.work() >= nextClockRead && !stopped) {
            nextClockRead = costing.work() + WORK_BETWEEN_CLOCK_READS;
            stopped = budget.expired();
        }
        return stopped;
    }

    /** The cost of other visits on this tour's shift; it may be infinite if that adds more than the allowance. */
    public double cost(Tour tour, int[] visits, double allowance) {
        if (!drafting) {
            return costing.cost(tour.shift, visits, tour.cost + allowance);
        }
        double error = visits.length == 0 ? 0 : tour.draftError;
        return error + costing.draft(tour.shift, visits, tour.cost + allowance - error);
    }

    public void set(int slot, int[] visits, double cost) {
        Tour old = solution.tour(slot);
        costing.addWork((4 + visits.length) * (costing.isRandom() ? 3 : 1));
        Tour tour = screen.tour(old.shift, visits, cost);
        tour.draftError = visits.length == 0 ? 0 : old.draftError;
        solution.set(slot, tour);
    }

    /** Gives a tour new visits whose true cost is known. */
    public void setConfirmed(int slot, int[] visits, double cost) {
        set(slot, visits, cost);
        solution.tour(slot).confirmed = true;
    }

    /**
     * Gives the tours that a move has changed their true costs. Returns false if one of them breaks a rule, or if all
     * are as they were; the move must then be undone.
     */
    public boolean confirm() {
        boolean changed = false;
        IntList slots = solution.changedSlots();
        for (int i = 0; i < slots.size(); i++) {
            Tour tour = solution.tour(slots.get(i));
            if (Arrays.equals(tour.visits, solution.oldTour(i).visits)) {
                solution.set(slots.get(i), solution.oldTour(i));
                continue;
            }
            changed = true;
            if (drafting && !tour.confirmed) {
                double cost = costing.confirm(tour.shift, tour.visits);
                if (cost == RouteCosting.INFEASIBLE) {
                    return false;
                }
                tour.draftError = costing.isRandom() && climate.placeMatters()
                        ? LASTING_ERROR * (cost - tour.cost + tour.draftError)
                        : 0;
                solution.reprice(tour, cost);
            }
        }
        return changed;
    }

    public void place(int request, Placement placement) {
        set(
                placement.slot(),
                solution.tour(placement.slot()).splice(placement.gap(), placement.gap(), request),
                placement.cost());
    }

    /** Gives a tour another order, if that adds at most the allowance. */
    public boolean reorder(int slot, int[] visits, double allowance) {
        Tour tour = solution.tour(slot);
        double cost = cost(tour, visits, allowance);
        boolean affordable = cost - tour.cost <= allowance;
        if (affordable) {
            set(slot, visits, cost);
        }
        return affordable;
    }

    /** Gives two tours new visits, if together they add at most the allowance. */
    public boolean exchange(int slot, int[] visits, int otherSlot, int[] otherVisits, double allowance) {
        Tour tour = solution.tour(slot);
        Tour other = solution.tour(otherSlot);
        // A draft is the other tour's cost already. Without drafts, an estimate of it limits what the first may cost.
        double otherCutoff = allowance + tour.cost;
        double otherCost = drafting
                ? cost(other, otherVisits, otherCutoff)
                : costing.estimate(other.shift, otherVisits, other.cost + otherCutoff);
        if (otherCost == RouteCosting.INFEASIBLE || otherCost - other.cost > otherCutoff) {
            return false;
        }
        double cost = cost(tour, visits, allowance - (otherCost - other.cost));
        double left = allowance - (cost - tour.cost);
        if (cost == RouteCosting.INFEASIBLE || otherCost - other.cost > left) {
            return false;
        }
        otherCost = drafting ? otherCost : cost(other, otherVisits, left);
        if (otherCost == RouteCosting.INFEASIBLE || otherCost - other.cost > left) {
            return false;
        }
        set(slot, visits, cost);
        set(otherSlot, otherVisits, otherCost);
        return true;
    }

    /**
     * Takes placed requests off their tours. A committed request stays on its tour, and is dropped from the list
     * instead. Where no route would close the hole, visits beside it are taken off too, and added to the list. Returns
     * false if a shortened tour breaks a rule, as it can when a detour is quicker than the direct way; the move must
     * then be undone.
     */
    public boolean remove(IntList requests) {
        for (int i = requests.size() - 1; i >= 0; i--) {
            int slot = solution.slotOf(requests.get(i));
            if (slot >= 0 && solution.tour(slot).shift.committed() == requests.get(i)) {
                requests.removeAt(i);
            }
        }
        for (int i = 0; i < requests.size(); i++) {
            int slot = solution.slotOf(requests.get(i));
            if (slot >= 0 && problem.travel().hasMissingLegs()) {
                widenHoles(solution.tour(slot), requests);
            }
            if (slot >= 0 && !removeFrom(slot, requests)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Takes one placed request off its tour. Returns false if the tour then breaks a rule, or if the request is
     * committed.
     */
    public boolean remove(int request) {
        int slot = solution.slotOf(request);
        single.clear();
        single.add(request);
        return solution.tour(slot).shift.committed() != request && removeFrom(slot, single);
    }

    /** Adds visits to those that leave a tour until a route leads from each that stays to the next. */
    private void widenHoles(Tour tour, IntList leaving) {
        int last = -1;
        for (int position = 0; position <= tour.size(); position++) {
            boolean end = position == tour.size();
            if (!end && leaving.contains(tour.visits[position])) {
                continue;
            }
            if (problem.travel().freeFlow(tour.places[last + 1], tour.places[position + 1])
                    < TravelMatrix.UNREACHABLE) {
                last = position;
            } else if (last >= tour.shift.firstGap() && (end || random.nextBoolean())) {
                leaving.add(tour.visits[last]);
                widenHoles(tour, leaving);
                return;
            } else if (!end && position >= tour.shift.firstGap()) {
                leaving.add(tour.visits[position]);
            }
        }
    }

    private boolean removeFrom(int slot, IntList requests) {
        Tour tour = solution.tour(slot);
        int[] kept = new int[tour.size()];
        int size = 0;
        for (int request : tour.visits) {
            kept[size] = request;
            size += requests.contains(request) ? 0 : 1;
        }
        int[] visits = Arrays.copyOf(kept, size);
        double cost = cost(tour, visits, RouteCosting.INFEASIBLE);
        if (cost != RouteCosting.INFEASIBLE) {
            set(slot, visits, cost);
        }
        return cost != RouteCosting.INFEASIBLE;
    }

    /** A random request that is on a tour, or -1 if a few tries find none. */
    public int anyPlaced() {
        for (int tries = 0; tries < 20; tries++) {
            int request = solution.requests().pick(random);
            if (solution.isPlaced(request)) {
                return request;
            }
        }
        return -1;
    }
}

package dev.punctual.search.alns.state;

import dev.punctual.search.SearchBudget;
import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.screen.PlacementFinder;
import dev.punctual.search.alns.screen.Screen;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** What operators work with on one thread, and the edits that they share. */
public final class Workspace {
    /** The clock is read once in this much work. */
    private static final int WORK_BETWEEN_LOOKS = 500;

    public final IndexedProblem problem;
    public final RouteCosting costing;
    public final Screen screen;
    public final Neighbours neighbours;
    public final RandomGenerator random;
    public final Solution solution;
    public final Precedence precedence;
    public final PlacementFinder finder;

    private final SearchBudget budget;
    private final IntList single = new IntList();
    private long nextLook;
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
        screen = Screen.of(problem, costing);
        solution = new Solution(problem);
        precedence = new Precedence(problem, solution);
        finder = new PlacementFinder(this);
    }

    public boolean mustStop() {
        if (costing.work() >= nextLook && !stopped) {
            nextLook = costing.work() + WORK_BETWEEN_LOOKS;
            stopped = budget.expired();
        }
        return stopped;
    }

    /** The cost of other visits on this tour's shift; it may be infinite if that adds more than the allowance. */
    public double cost(Tour tour, int[] visits, double allowance) {
        return costing.cost(tour.shift, visits, tour.cost + allowance);
    }

    public void set(int slot, int[] visits, double cost) {
        costing.addWork(4 + visits.length);
        solution.set(slot, screen.tour(solution.tour(slot).shift, visits, cost));
    }

    public void place(int request, Placement placement) {
        set(
                placement.slot(),
                solution.tour(placement.slot()).splice(placement.gap(), placement.gap(), request),
                placement.cost());
    }

    /** Gives two tours new visits, if together they add at most the allowance. */
    public boolean exchange(int slot, int[] visits, int otherSlot, int[] otherVisits, double allowance) {
        Tour tour = solution.tour(slot);
        Tour other = solution.tour(otherSlot);
        double otherHope = costing.estimate(other.shift, otherVisits) - other.cost;
        if (otherHope > allowance + tour.cost) {
            return false;
        }
        double cost = cost(tour, visits, allowance - otherHope);
        double left = allowance - (cost - tour.cost);
        if (cost == RouteCosting.INFEASIBLE || otherHope > left) {
            return false;
        }
        double otherCost = cost(other, otherVisits, left);
        if (otherCost - other.cost > left) {
            return false;
        }
        set(slot, visits, cost);
        set(otherSlot, otherVisits, otherCost);
        return true;
    }

    /**
     * Takes placed requests off their tours, and those that are committed off the list. False if that makes a tour break a rule, as it can when a detour is quicker
     * than the direct way; the move must then be undone.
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
            if (slot >= 0 && !removeFrom(slot, requests)) {
                return false;
            }
        }
        return true;
    }

    /** The same for one placed request. Also false if it is committed, as it then stays where it is. */
    public boolean remove(int request) {
        single.clear();
        single.add(request);
        return remove(single) && !single.isEmpty();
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
        double cost = costing.cost(tour.shift, visits, RouteCosting.INFEASIBLE);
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

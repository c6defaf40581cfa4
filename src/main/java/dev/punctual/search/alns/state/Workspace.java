package dev.punctual.search.alns.state;

import dev.punctual.search.SearchBudget;
import dev.punctual.search.alns.screen.Placement;
import dev.punctual.search.alns.screen.PlacementFinder;
import dev.punctual.search.alns.screen.Screen;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Everything that the operators on one thread work with, such as the solution, the costing and the random numbers, and
 * the edits that they have in common.
 */
public final class Workspace {
    /** The budget's clock is read once in this many units of {@link RouteCosting#work}. */
    private static final int WORK_BETWEEN_CLOCK_READS = 500;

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
        screen = Screen.of(problem, costing);
        solution = new Solution(problem);
        precedence = new Precedence(problem, solution);
        finder = new PlacementFinder(this);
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
        double otherEstimate = costing.estimate(other.shift, otherVisits) - other.cost;
        if (otherEstimate > allowance + tour.cost) {
            return false;
        }
        double cost = cost(tour, visits, allowance - otherEstimate);
        double left = allowance - (cost - tour.cost);
        if (cost == RouteCosting.INFEASIBLE || otherEstimate > left) {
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
     * Takes placed requests off their tours. A committed request stays on its tour, and is dropped from the list
     * instead. Returns false if a shortened tour breaks a rule, as it can when a detour is quicker than the direct way;
     * the move must then be undone.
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

    /**
     * Takes one placed request off its tour. Returns false if the tour then breaks a rule, or if the request is
     * committed.
     */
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

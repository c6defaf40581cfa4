package dev.punctual.search.alns.state;

import dev.punctual.search.problem.IndexedProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable plan, or part of a plan, as the search had it at one moment.
 *
 * @param lost the total value of the unassigned requests
 */
public record PlanSnapshot(List<Tour> tours, List<Integer> unassigned, long lost, double cost) {
    /** A relative gain in cost below this is taken to be rounding. */
    private static final double LEAST_GAIN = 1e-9;

    public static PlanSnapshot of(IndexedProblem problem, List<Tour> tours, List<Integer> unassigned) {
        long lost = 0;
        for (int request : unassigned) {
            lost += problem.request(request).value();
        }
        double cost = 0;
        for (Tour tour : tours) {
            cost += tour.cost;
        }
        return new PlanSnapshot(tours, unassigned, lost, cost);
    }

    /** Joins parts that together hold each shift once into one snapshot, in the order of the shifts. */
    public static PlanSnapshot merge(IndexedProblem problem, List<PlanSnapshot> parts) {
        Tour[] tours = new Tour[problem.shiftCount()];
        List<Integer> unassigned = new ArrayList<>();
        for (PlanSnapshot part : parts) {
            part.tours.forEach(tour -> tours[tour.shift.index()] = tour);
            unassigned.addAll(part.unassigned);
        }
        return of(problem, Arrays.asList(tours), unassigned);
    }

    public boolean isBetterThan(PlanSnapshot other) {
        return other.isBeatenBy(lost, cost);
    }

    public boolean isBeatenBy(long otherLost, double otherCost) {
        return otherLost < lost || (otherLost == lost && otherCost < cost - LEAST_GAIN * (1 + cost));
    }

    public int served() {
        return tours.stream().mapToInt(Tour::size).sum();
    }

    /** Each shift's visits. */
    public int[][] routes() {
        return tours.stream().map(tour -> tour.visits).toArray(int[][]::new);
    }
}

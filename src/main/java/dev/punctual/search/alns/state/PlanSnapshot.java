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

    private static final double MOST_RISK_SHARE_FOR_NEARNESS = 0.8;

    /** One tour in this many may be an outlier. */
    private static final int TOURS_PER_OUTLIER = 20;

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

    /**
     * The cost of a typical visit, without the shifts' fixed costs, which single moves seldom change. The dearest tours
     * count as no dearer than the next, so that one far-off visit does not set the scale for all.
     */
    public double costPerVisit() {
        double[] costs = tours.stream()
                .filter(tour -> tour.size() > 0)
                .mapToDouble(tour -> tour.cost - tour.shift.fixedCost())
                .sorted()
                .toArray();
        double total = 0;
        double capped = 0;
        for (double each : costs) {
            total += each;
            capped += Math.min(each, costs[costs.length - 1 - costs.length / TOURS_PER_OUTLIER]);
        }
        return (capped > LEAST_GAIN ? capped : total) / Math.max(1, served());
    }

    /** Whether enough of the cost is driving for near visits to be the likeliest to trade places. */
    public boolean placeMatters() {
        return riskShare() <= MOST_RISK_SHARE_FOR_NEARNESS;
    }

    /** The share of the cost that is lateness or duty. */
    public double riskShare() {
        return tours.stream().mapToDouble(tour -> tour.risk).sum() / Math.max(cost, LEAST_GAIN);
    }

    /** The minutes of driving and on the job per visit. */
    public double workPerVisit() {
        return tours.stream().mapToDouble(tour -> tour.driveAndJobMinutes).sum() / Math.max(1, served());
    }

    /** Each shift's visits. */
    public int[][] routes() {
        return tours.stream().map(tour -> tour.visits).toArray(int[][]::new);
    }
}

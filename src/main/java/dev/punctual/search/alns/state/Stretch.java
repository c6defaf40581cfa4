package dev.punctual.search.alns.state;

import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;

/** The visits between two gaps of the tour in a slot. If the gaps are the same, it is an empty place to fill. */
public record Stretch(int slot, Tour tour, int from, int to) {
    public int size() {
        return to - from;
    }

    /** The tour's visits with those of another stretch in place of these. */
    public int[] replacedBy(Stretch other) {
        return tour.splice(from, to, Arrays.copyOfRange(other.tour.visits, other.from, other.to));
    }

    /**
     * The screen's estimate of what this tour's cost changes by if another stretch takes this one's place. It may be
     * infinite above the cutoff.
     */
    public double changeWith(Stretch other, Workspace space, double cutoff) {
        if (other.size() == 0 && size() == tour.size()) {
            return -tour.cost;
        }
        double assignment = assignmentChange(other, space.problem);
        if (assignment == RouteCosting.INFEASIBLE || !hasRoomFor(other, space.problem)) {
            return RouteCosting.INFEASIBLE;
        }
        return assignment + space.screen.replace(tour, from, to, other.tour, other.from, other.to, cutoff - assignment);
    }

    private double assignmentChange(Stretch other, IndexedProblem problem) {
        IndexedShift shift = tour.shift;
        double change = tour.size() == 0 ? shift.fixedCost() : 0;
        for (int position = other.from; position < other.to; position++) {
            IndexedRequest request = problem.request(other.tour.visits[position]);
            if (!problem.mayServe(shift, request)) {
                return RouteCosting.INFEASIBLE;
            }
            change += problem.hasAssignmentCosts() ? request.assignmentCost(shift) : 0;
        }
        for (int position = from; position < to && problem.hasAssignmentCosts(); position++) {
            change -= problem.request(tour.visits[position]).assignmentCost(shift);
        }
        return change;
    }

    private boolean hasRoomFor(Stretch other, IndexedProblem problem) {
        for (int kind = 0; kind < tour.load.length; kind++) {
            double load = tour.load[kind] - load(problem, kind) + other.load(problem, kind);
            if (load > tour.shift.capacity()[kind] + RouteCosting.TOLERANCE) {
                return false;
            }
        }
        return tour.size() - size() + other.size() <= tour.shift.maxVisits();
    }

    private double load(IndexedProblem problem, int kind) {
        double load = 0;
        for (int position = from; position < to; position++) {
            load += problem.request(tour.visits[position]).demand()[kind];
        }
        return load;
    }
}

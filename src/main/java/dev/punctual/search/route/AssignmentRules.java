package dev.punctual.search.route;

import dev.punctual.search.prior.PriorPlace;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;

/** The rules and costs of giving visits to a shift that do not depend on the times of day. */
public final class AssignmentRules {
    private AssignmentRules() {}

    /**
     * The shift's fixed cost and the visits' costs of assignment; infinite if a rule is broken.
     *
     * @param exempt whether the route keeps the prior plan's order, which exempts it from limits
     */
    static double cost(IndexedProblem problem, IndexedShift shift, int[] visits, boolean exempt) {
        if (visits.length > shift.maxVisits() && !exempt) {
            return RouteCosting.INFEASIBLE;
        }
        for (int kind = 0; kind < shift.capacity().length && !exempt; kind++) {
            if (load(problem, visits, kind) > shift.capacity()[kind] + RouteCosting.TOLERANCE) {
                return RouteCosting.INFEASIBLE;
            }
        }
        double cost = shift.fixedCost();
        int lastPosition = -1;
        for (int i = 0; i < visits.length; i++) {
            IndexedRequest request = problem.request(visits[i]);
            if (exempt ? request.distribution(shift) == null : !problem.mayServe(shift, request)) {
                return RouteCosting.INFEASIBLE;
            }
            cost += request.assignmentCost(shift);
            PriorPlace priorPlace = request.priorPlace();
            if (priorPlace.shift() == shift.index()) {
                cost += priorPlace.position() < lastPosition ? priorPlace.moveCost() : 0;
                lastPosition = priorPlace.position();
            }
        }
        return cost;
    }

    public static double load(IndexedProblem problem, int[] visits, int kind) {
        double load = 0;
        for (int i = 0; i < visits.length; i++) {
            load += problem.request(visits[i]).demand()[kind];
        }
        return load;
    }
}

package dev.punctual.search.route;

import dev.punctual.search.problem.IndexedShift;

/** The final check on whether a route may be in the plan, by figures that are too slow to compute during the search. */
public interface RouteCheck {
    RouteCheck NONE = (shift, visits) -> true;

    boolean passes(IndexedShift shift, int[] visits);
}

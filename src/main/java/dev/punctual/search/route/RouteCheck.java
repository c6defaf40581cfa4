package dev.punctual.search.route;

import dev.punctual.search.problem.IndexedShift;

/** A last word on whether a route may be in the plan, by figures too dear for the search itself. */
public interface RouteCheck {
    RouteCheck NONE = (shift, visits) -> true;

    boolean passes(IndexedShift shift, int[] visits);
}

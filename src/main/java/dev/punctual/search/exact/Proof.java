package dev.punctual.search.exact;

import dev.punctual.search.pool.ColumnSelection;

/**
 * A plan, and what is known of all others.
 *
 * @param lowerBound on the cost of any plan that serves as much
 * @param mostServed whether no plan serves more
 */
public record Proof(ColumnSelection plan, double lowerBound, boolean mostServed) {
    /** A plan this close to its bound counts as optimal; the linear programs are no more exact. */
    static final double TOLERANCE = 1e-6;

    public static double cutoff(double cost) {
        return cost - TOLERANCE * (10 + cost);
    }

    public double gap() {
        return lowerBound >= cutoff(plan.cost()) ? 0 : 1 - Math.max(0, lowerBound) / Math.max(plan.cost(), TOLERANCE);
    }
}

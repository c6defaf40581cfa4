package dev.punctual.search.exact;

import dev.punctual.search.pool.ColumnSelection;

/**
 * The result of an exact method: the best plan found, and what is proven about all other plans.
 *
 * @param lowerBound no plan that serves as much costs less than this
 * @param mostServed whether it is proven that no plan serves more
 */
public record Proof(ColumnSelection plan, double lowerBound, boolean mostServed) {
    /**
     * A plan that is relatively this close to its bound counts as optimal, because the linear programs are no more
     * exact.
     */
    static final double TOLERANCE = 1e-6;

    public static double cutoff(double cost) {
        return cost - TOLERANCE * (10 + cost);
    }

    public double gap() {
        return lowerBound >= cutoff(plan.cost()) ? 0 : 1 - Math.max(0, lowerBound) / Math.max(plan.cost(), TOLERANCE);
    }
}

package dev.punctual.model;

import dev.punctual.annotation.PublicApi;

/**
 * What the exact method has proven about a plan.
 *
 * @param lowerBound no plan that serves at least as much priority costs less
 * @param gap the share of the plan's cost that lies above that
 * @param optimal no plan serves more priority, and the gap is nil
 */
@PublicApi
public record Bound(double lowerBound, double gap, boolean optimal) {}

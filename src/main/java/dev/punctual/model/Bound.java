package dev.punctual.model;

import dev.punctual.annotation.PublicApi;

/**
 * What the exact method has proven about a plan.
 *
 * @param lowerBound no plan that serves at least as much priority costs less than this
 * @param gap the share of the plan's cost that lies above the lower bound
 * @param optimal whether no plan serves more priority and the gap is zero
 */
@PublicApi
public record Bound(double lowerBound, double gap, boolean optimal) {}

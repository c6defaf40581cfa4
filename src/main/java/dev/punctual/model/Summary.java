package dev.punctual.model;

/**
 * A plan's totals.
 *
 * @param evaluator the name of the evaluator that the risk figures come from
 */
public record Summary(
        double expectedTardinessMinutes,
        double travelMinutes,
        double freeFlowTravelMinutes,
        int served,
        int unserved,
        Cost cost,
        String evaluator) {}

package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import org.jspecify.annotations.Nullable;

/**
 * A plan's totals.
 *
 * @param evaluator the name of the evaluator that the risk figures come from
 * @param worstCaseLateMinutes under the robust objective, the sum over its routes
 * @param heldOut the figures on the held-out scenarios, if there were any
 * @param bound what was proven, if the exact method made the plan
 */
@PublicApi
public record Summary(
        double expectedTardinessMinutes,
        double travelMinutes,
        double freeFlowTravelMinutes,
        @Nullable Double travelKm,
        int served,
        int unserved,
        Cost cost,
        String evaluator,
        @Nullable Double worstCaseLateMinutes,
        @Nullable HeldOut heldOut,
        @Nullable Bound bound) {
    public Summary withBound(@Nullable Bound proven) {
        return new Summary(
                expectedTardinessMinutes,
                travelMinutes,
                freeFlowTravelMinutes,
                travelKm,
                served,
                unserved,
                cost,
                evaluator,
                worstCaseLateMinutes,
                heldOut,
                proven);
    }

    Summary withUnserved(int count) {
        return new Summary(
                expectedTardinessMinutes,
                travelMinutes,
                freeFlowTravelMinutes,
                travelKm,
                served,
                count,
                cost,
                evaluator,
                worstCaseLateMinutes,
                heldOut,
                bound);
    }

    public Summary withHeldOut(@Nullable HeldOut unseen) {
        return new Summary(
                expectedTardinessMinutes,
                travelMinutes,
                freeFlowTravelMinutes,
                travelKm,
                served,
                unserved,
                cost,
                evaluator,
                worstCaseLateMinutes,
                unseen,
                bound);
    }
}

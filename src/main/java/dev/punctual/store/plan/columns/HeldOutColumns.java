package dev.punctual.store.plan.columns;

import dev.punctual.model.HeldOut;
import jakarta.persistence.Embeddable;

/** A plan's results on the scenarios that the search did not see, as columns. */
@Embeddable
public record HeldOutColumns(Integer scenarios, Double expectedTardinessMinutes, Double travelMinutes, Double cost) {
    public static HeldOutColumns of(HeldOut heldOut) {
        return new HeldOutColumns(
                heldOut.scenarios(), heldOut.expectedTardinessMinutes(), heldOut.travelMinutes(), heldOut.cost());
    }

    public HeldOut toModel() {
        return new HeldOut(scenarios, expectedTardinessMinutes, travelMinutes, cost);
    }
}

package dev.punctual.store;

import dev.punctual.model.HeldOut;
import jakarta.persistence.Embeddable;

@Embeddable
record HeldOutColumns(Integer scenarios, Double expectedTardinessMinutes, Double travelMinutes, Double cost) {
    static HeldOutColumns of(HeldOut heldOut) {
        return new HeldOutColumns(
                heldOut.scenarios(), heldOut.expectedTardinessMinutes(), heldOut.travelMinutes(), heldOut.cost());
    }

    HeldOut toModel() {
        return new HeldOut(scenarios, expectedTardinessMinutes, travelMinutes, cost);
    }
}

package dev.punctual.store.plan.columns;

import dev.punctual.model.Bound;
import jakarta.persistence.Embeddable;

/** The lower bound that the exact method proved for a plan, as columns. */
@Embeddable
public record BoundColumns(Double lowerBound, Double gap, Boolean optimal) {
    public static BoundColumns of(Bound bound) {
        return new BoundColumns(bound.lowerBound(), bound.gap(), bound.optimal());
    }

    public Bound toModel() {
        return new Bound(lowerBound, gap, optimal);
    }
}

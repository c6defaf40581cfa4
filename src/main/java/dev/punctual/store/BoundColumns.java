package dev.punctual.store;

import dev.punctual.model.Bound;
import jakarta.persistence.Embeddable;

@Embeddable
record BoundColumns(Double lowerBound, Double gap, Boolean optimal) {
    static BoundColumns of(Bound bound) {
        return new BoundColumns(bound.lowerBound(), bound.gap(), bound.optimal());
    }

    Bound toModel() {
        return new Bound(lowerBound, gap, optimal);
    }
}

package dev.punctual.store.plan.columns;

import dev.punctual.model.Cost;
import jakarta.persistence.Embeddable;

/** The terms of a plan's cost as columns. */
@Embeddable
public record CostColumns(
        double lateness,
        double overtime,
        double travel,
        double shifts,
        double dueDates,
        double preferences,
        double fairness,
        double duration) {
    public static CostColumns of(Cost cost) {
        return new CostColumns(
                cost.lateness(),
                cost.overtime(),
                cost.travel(),
                cost.shifts(),
                cost.dueDates(),
                cost.preferences(),
                cost.fairness(),
                cost.duration());
    }

    public Cost toModel() {
        return new Cost(lateness, overtime, travel, shifts, dueDates, preferences, fairness, duration);
    }
}

package dev.punctual.model;

import dev.punctual.annotation.PublicApi;

/**
 * What is minimised, term by term, each already multiplied by its weight.
 *
 * @param duration the cost of the working days' length, by {@code dutyWeight} and under the scenarios objective
 */
@PublicApi
public record Cost(
        double lateness,
        double overtime,
        double travel,
        double shifts,
        double dueDates,
        double preferences,
        double fairness,
        double duration) {
    public static final Cost ZERO = new Cost(0, 0, 0, 0, 0, 0, 0, 0);

    public double total() {
        return lateness + overtime + travel + shifts + dueDates + preferences + fairness + duration;
    }

    public Cost plus(Cost other) {
        return new Cost(
                lateness + other.lateness,
                overtime + other.overtime,
                travel + other.travel,
                shifts + other.shifts,
                dueDates + other.dueDates,
                preferences + other.preferences,
                fairness + other.fairness,
                duration + other.duration);
    }
}

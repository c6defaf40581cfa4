package dev.punctual.search.alns.state;

/**
 * What the moves of one epoch need to know about the whole plan.
 *
 * @param visitCost the cost of a typical visit, of which the temperature is a share
 * @param placeMatters see {@link PlanSnapshot#placeMatters}
 */
public record Climate(double temperature, double visitCost, boolean placeMatters) {
    /** Outside the annealing, only the cheapest will do. */
    static final Climate FROZEN = new Climate(0, 0, false);
}

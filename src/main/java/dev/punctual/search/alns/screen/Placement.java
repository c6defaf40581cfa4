package dev.punctual.search.alns.screen;

/**
 * A place for a request: the slot of a tour, a gap in it, the tour's cost with the request, and the change in that
 * cost.
 */
public record Placement(int slot, int gap, double cost, double change) {}

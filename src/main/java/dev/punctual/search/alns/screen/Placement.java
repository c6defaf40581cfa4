package dev.punctual.search.alns.screen;

/** A gap for a request, and the cost of the tour with the request in it. */
public record Placement(int slot, int gap, double cost, double change) {}

package dev.punctual.search.alns;

/** A gap for a request, and the cost of the tour with the request in it. */
record Placement(int slot, int gap, double cost, double change) {}

package dev.punctual.search;

/** Where a request stands in the plan that a search goes on from, and what leaving that place costs. */
public record Seat(int shift, int position, double moveCost) {
    static final Seat NONE = new Seat(-1, 0, 0);
}

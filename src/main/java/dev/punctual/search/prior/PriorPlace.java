package dev.punctual.search.prior;

/** Where a request stands in the plan that a search goes on from, and what leaving that place costs. */
public record PriorPlace(int shift, int position, double moveCost) {
    public static final PriorPlace NONE = new PriorPlace(-1, 0, 0);
}

package dev.punctual.search.prior;

/** A request's shift and position in the {@link PriorPlan}, and the cost of moving it from there. */
public record PriorPlace(int shift, int position, double moveCost) {
    public static final PriorPlace NONE = new PriorPlace(-1, 0, 0);
}

package dev.punctual.search.route;

/**
 * How far an estimate gives a route the benefit of the doubt.
 *
 * @param trust the share of the estimated cost of lateness that is counted
 * @param factor with {@code margin}, how far an estimated late probability may exceed its limit: up to the limit times
 *     the factor, plus the margin
 */
record Leniency(double trust, double factor, double margin) {
    /** Takes an estimate as it is. */
    static final Leniency NONE = new Leniency(1, 1, 0);

    /** Rules out few good routes. More trust would save evaluations, but rule out more. */
    static final Leniency AMPLE = new Leniency(0.7, 1.3, 0.01);

    /** For drafts, which should be right on average, and pass a limit when the true figure probably does. */
    static final Leniency SLIGHT = new Leniency(1, 1.0, 0.01);

    Leniency trusting(double share) {
        return new Leniency(share, factor, margin);
    }

    /** The estimated late probability above which a stop with this limit is rejected. */
    double tolerated(double limit) {
        double lenient = factor * limit + margin;
        double halfway = (1 + limit) / 2;
        return lenient < halfway ? lenient : halfway;
    }
}

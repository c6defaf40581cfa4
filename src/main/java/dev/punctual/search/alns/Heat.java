package dev.punctual.search.alns;

import dev.punctual.search.problem.IndexedProblem;

/**
 * The temperatures that suit each kind of plan, as multiples of the cost that a move can change at a visit. A plan takes
 * its shape between a hot and a cool temperature, so most of a round is spent there, and the rest freezes it.
 */
enum Heat {
    CONSTANT_DURATIONS(1, 1.1, 0.12),

    /** Lateness rises smoothly with a tour's load, so the plan takes its shape in a narrower range. */
    RANDOM_DURATIONS(1, 0.75, 0.18),

    /** Most of the cost lies on a few tours, and the others must be kept cool enough to make room. */
    LATENESS_ALONE(0.35, 0.5, 0.07),

    /** Most of a visit's cost is then its job's minutes, of which moves change only a small share. */
    PACKING(0.1, 1.1, 0.12),

    /** In a plan with a backlog, wasted time is hard to win back. */
    PACKED(0.35, 1.1, 0.12),

    /** The penalties of a criterion are steep or add up along a route, which makes local optima harder to leave. */
    UNDER_CRITERION(1, 2, 0.03);

    /** The last share of a round, which cools on to {@link #COLD}. */
    private static final double FREEZING_SHARE = 0.2;

    private static final double COLD = 0.01;

    /** The share of a visit's cost that moves can change. */
    final double scale;

    private final double hot;
    private final double cool;

    Heat(double scale, double hot, double cool) {
        this.scale = scale;
        this.hot = hot;
        this.cool = cool;
    }

    static Heat of(IndexedProblem problem, boolean backlog, boolean placeMatters) {
        if (problem.criterion() != null) {
            return UNDER_CRITERION;
        }
        if (problem.objective().workWeight() > 0) {
            return PACKING;
        }
        if (backlog) {
            return PACKED;
        }
        if (!placeMatters) {
            return LATENESS_ALONE;
        }
        return problem.isRandom() ? RANDOM_DURATIONS : CONSTANT_DURATIONS;
    }

    /** The temperature when this share of a round has passed. */
    double at(double share) {
        double shaping = 1 - FREEZING_SHARE;
        return share < shaping
                ? hot * Math.pow(cool / hot, share / shaping)
                : cool * Math.pow(COLD / cool, (share - shaping) / FREEZING_SHARE);
    }
}

package dev.punctual.search.alns;

import dev.punctual.search.SearchBudget;
import dev.punctual.search.problem.IndexedProblem;

/**
 * The course of a search: rounds that each cool from hot to cold. A round lasts as long as the problem's size deserves,
 * or as the budget allows, so a small problem is tried afresh a few times and a large one cools once.
 */
final class Cooling {
    /** Temperatures are shares of the best plan's cost per visit. */
    private static final double HOT = 0.7;

    /** Penalties that are steep, or add up along a route, make deeper valleys. */
    private static final double HOT_UNDER_CRITERION = 2;

    private static final int RESTARTS_PER_ROUND = 5;
    private static final double COLD = 0.01;
    private static final double ROUND_PER_SQUARED_REQUEST = 50;
    private static final int IDLE_ROUNDS = 4;
    private static final int EPOCHS_PER_ROUND = 200;
    private static final double LONGEST_EPOCH_SECONDS = 0.02;
    /** The part of a round in which hard requests may push out easy ones. */
    private static final double TRADING_SHARE = 0.3;

    private final SearchBudget budget;
    private final double hot;
    private final boolean restarts;
    private final long roundIterations;
    private final long idleIterations;

    private long done;
    private long lastGain;
    private long roundStart;
    private double roundSeconds;

    Cooling(int requests, IndexedProblem problem, SearchBudget budget) {
        Long idleLimit = problem.source().options().idleIterations();
        hot = problem.criterion() == null ? HOT : HOT_UNDER_CRITERION;
        restarts = problem.criterion() != null && problem.shiftCount() == 1;
        this.budget = budget;
        long deserved = 500 + (long) (ROUND_PER_SQUARED_REQUEST * requests * requests);
        long length = restarts ? deserved / RESTARTS_PER_ROUND : deserved;
        roundIterations = idleLimit == null ? length : Math.min(length, idleLimit);
        idleIterations = idleLimit == null ? IDLE_ROUNDS * deserved : idleLimit;
        startRound();
    }

    /** Whether rounds are short and each starts from nothing, as a single route has no others to park its visits on. */
    boolean restarts() {
        return restarts;
    }

    void startRound() {
        roundStart = done;
        roundSeconds = budget.secondsLeft();
    }

    /** From 0 to 1. */
    double roundShare() {
        double byTime = Double.isInfinite(roundSeconds) ? 0 : 1 - budget.secondsLeft() / roundSeconds;
        return Math.min(1, Math.max(byTime, (double) (done - roundStart) / roundLength()));
    }

    private long roundLength() {
        return Math.max(1, Math.min(roundIterations, budget.iterations() - roundStart));
    }

    /** The terms for each of so many parts, of which each thread searches so many in turn. */
    Annealer.Epoch epoch(double costPerVisit, int parts, int turns) {
        double share = roundShare();
        double temperature = Math.max(1e-12, costPerVisit * hot * Math.pow(COLD / hot, share));
        long iterations = Math.min(Math.max(50L * parts, roundLength() / EPOCHS_PER_ROUND), budget.iterations() - done);
        double seconds = Double.isInfinite(roundSeconds)
                ? roundSeconds
                : Math.min(LONGEST_EPOCH_SECONDS, roundSeconds / EPOCHS_PER_ROUND / turns);
        // Without a time limit no clock has a say, which makes the run repeatable. A cap still lets it report progress.
        return new Annealer.Epoch(
                temperature, share < TRADING_SHARE, Math.min(20_000, (iterations + parts - 1) / parts), (long)
                        (1e9 * seconds));
    }

    void record(long iterations, boolean gained) {
        done += iterations;
        lastGain = gained ? done : lastGain;
    }

    boolean isOver() {
        return done >= budget.iterations() || done - lastGain >= idleIterations || budget.expired();
    }

    long done() {
        return done;
    }
}

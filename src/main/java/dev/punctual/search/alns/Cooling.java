package dev.punctual.search.alns;

import dev.punctual.search.SearchBudget;
import dev.punctual.search.alns.state.Climate;
import dev.punctual.search.alns.state.PlanSnapshot;
import dev.punctual.search.problem.IndexedProblem;

/**
 * The temperature schedule and the stopping rule of a search. The search runs in rounds, each cooling from hot to cold,
 * and a round is made of short epochs. A round's length grows with the problem's size, up to the budget, so a small
 * problem gets several rounds and a large one cools once.
 */
final class Cooling {
    /** When rounds restart from a new plan, each is this many times shorter. */
    private static final int RESTARTS_PER_ROUND = 5;

    /** The iterations that a full round has however few the requests are. */
    private static final long BASE_ROUND_ITERATIONS = 500;

    /** A round's iterations per squared number of requests. More cool more slowly, and leave time for fewer rounds. */
    private static final double ROUND_PER_SQUARED_REQUEST = 50;

    /** By default the search stops after this many full rounds' worth of iterations without a better plan. */
    private static final int IDLE_ROUNDS = 4;

    /**
     * This number and the next set an epoch's length. Shorter epochs cool more smoothly and split the plan more often,
     * but the threads wait for each other more.
     */
    private static final int EPOCHS_PER_ROUND = 200;

    private static final double LONGEST_EPOCH_SECONDS = 0.02;

    /** The fewest iterations that an epoch plans for each part, while the budget lasts. */
    private static final long LEAST_EPOCH_ITERATIONS = 50;

    /** The most iterations for each part in one epoch. */
    private static final long MOST_EPOCH_ITERATIONS = 20_000;

    /** The first share of a round, in which requests that are hard to serve may push out easy ones. */
    private static final double TRADING_SHARE = 0.3;

    private final SearchBudget budget;
    private final IndexedProblem problem;
    private final boolean restarts;
    private final long roundIterations;
    private final long idleIterations;

    private long done;
    private long lastGain;
    private long roundStart;
    private double roundSeconds;

    Cooling(int requests, IndexedProblem problem, SearchBudget budget, long doneBefore) {
        done = doneBefore;
        lastGain = doneBefore;
        this.problem = problem;
        Long idleLimit = problem.source().options().idleIterations();
        restarts = problem.criterion() != null && problem.shiftCount() == 1;
        this.budget = budget;
        long fullRound = BASE_ROUND_ITERATIONS + (long) (ROUND_PER_SQUARED_REQUEST * requests * requests);
        long length = restarts ? fullRound / RESTARTS_PER_ROUND : fullRound;
        roundIterations = idleLimit == null ? length : Math.min(length, idleLimit);
        idleIterations = idleLimit == null ? IDLE_ROUNDS * fullRound : idleLimit;
        startRound();
    }

    /**
     * Whether rounds are short and each starts from a new plan. That is so for a single route under a criterion,
     * because there are no other routes to hold its visits while it is rearranged.
     */
    boolean restarts() {
        return restarts;
    }

    void startRound() {
        roundStart = done;
        roundSeconds = budget.secondsLeft();
    }

    /** How much of the current round has passed, from 0 to 1, by time or by iterations. */
    double roundShare() {
        double byTime = Double.isInfinite(roundSeconds) ? 0 : 1 - budget.secondsLeft() / roundSeconds;
        return Math.min(1, Math.max(byTime, (double) (done - roundStart) / roundLength()));
    }

    private long roundLength() {
        return Math.max(1, Math.min(roundIterations, budget.iterations() - roundStart));
    }

    /**
     * Returns the settings for the next epoch. The plan has {@code parts} parts, and each thread searches {@code turns}
     * of them one after the other.
     */
    Annealer.Epoch epoch(PlanSnapshot best, int parts, int turns) {
        boolean backlog = Stage.hasBacklog(best);
        boolean placeMatters = best.placeMatters();
        Heat heat = Heat.of(problem, backlog, placeMatters);
        double visitCost = best.costPerVisit() * heat.scale;
        double share = roundShare();
        Climate climate = new Climate(Math.max(1e-12, visitCost * heat.at(share)), visitCost, placeMatters);
        long iterations = Math.min(
                Math.max(LEAST_EPOCH_ITERATIONS * parts, roundLength() / EPOCHS_PER_ROUND), budget.iterations() - done);
        double seconds = Double.isInfinite(roundSeconds)
                ? roundSeconds
                : Math.min(LONGEST_EPOCH_SECONDS, roundSeconds / EPOCHS_PER_ROUND / turns);
        // Without a time limit an epoch ends by iterations alone, which makes the run repeatable. The cap on iterations
        // keeps progress reports coming.
        return new Annealer.Epoch(
                climate,
                share < TRADING_SHARE && !backlog,
                Math.min(MOST_EPOCH_ITERATIONS, (iterations + parts - 1) / parts),
                (long) (1e9 * seconds));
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

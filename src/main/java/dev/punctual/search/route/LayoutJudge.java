package dev.punctual.search.route;

import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.moments.MomentEvaluator;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Chooses among a route's layouts by an evaluator's figures. {@link LayoutSearch} ranks them by estimates, which may
 * prefer one that costs more or breaks a limit, so the judge looks at the runners-up too. The order of the visits alone
 * decides the result, so a plan evaluates to the figures that it was solved with. An instance serves one thread.
 */
public final class LayoutJudge {
    /** A layout is not evaluated if its estimates exceed the limits by this much more than those of the best. */
    private static final double HOPELESS_EXCESS = 0.15;

    /** A runner-up is not evaluated for its cost if that would be higher even with only this share of its lateness. */
    private static final double LEAST_SHARE_OF_ESTIMATE = 0.3;

    private final IndexedProblem problem;
    private final Objective objective;
    private final RouteEvaluator evaluator;

    /** The evaluator that enforces the risk limits, whichever evaluator prices lateness. */
    private final RouteEvaluator guard;

    private final double limitShare;
    private final boolean limited;
    private final LayoutSearch search;

    /** The search that finds a route's likeliest layout, and may remember it from a draft. */
    private final LayoutSearch drafts;

    private final RouteLayout layout;
    private final RouteEvaluator moments = new MomentEvaluator(3);
    private final Lateness lateness = new Lateness();

    /** Makes a judge for reports, which uses the sweep or the problem's criterion. */
    public LayoutJudge(IndexedProblem problem) {
        this(problem, problem.newEvaluator(Evaluators.SWEEP), 1, new LayoutSearch(problem, Leniency.NONE));
    }

    /** Makes a judge that lets routes use only this share of each risk limit. */
    LayoutJudge(IndexedProblem problem, RouteEvaluator evaluator, double limitShare, LayoutSearch drafts) {
        this.drafts = drafts;
        this.problem = problem;
        this.evaluator = evaluator;
        this.limitShare = limitShare;
        objective = problem.objective();
        guard = Evaluators.guardFor(evaluator);
        limited = problem.hasRiskLimits();
        search = new LayoutSearch(problem, Leniency.NONE);
        layout = new RouteLayout(problem);
    }

    /** Returns the layout that is best by the estimates. Like every layout, it is valid until the next call. */
    RouteLayout likeliest(IndexedShift shift, int[] visits) {
        layout.lay(shift, visits, drafts.likeliest(shift, visits));
        return layout;
    }

    /** Returns the cheapest layout that keeps the limits or, if none does, the one that comes nearest. */
    public RouteLayout best(IndexedShift shift, int[] visits) {
        LayoutRanking ranking = rank(shift, visits);
        int chosen = 0;
        double least = RouteCosting.INFEASIBLE;
        for (int rank = 0; ranking.size() > 1 && isPlausible(ranking, rank); rank++) {
            double cost = cost(shift, visits, ranking, rank, least);
            chosen = isLess(cost, least) ? rank : chosen;
            least = Math.min(cost, least);
        }
        layout.lay(shift, visits, ranking.choices(chosen));
        return layout;
    }

    /** Returns the first plausible layout that passes the test, which may be slow. */
    public Optional<RouteLayout> firstThat(IndexedShift shift, int[] visits, Predicate<RouteLayout> passes) {
        LayoutRanking ranking = rank(shift, visits);
        for (int rank = 0;
                ranking.size() > 1 && isPlausible(ranking, rank) && ranking.excess(rank) < HOPELESS_EXCESS;
                rank++) {
            layout.lay(shift, visits, ranking.choices(rank));
            if (passes.test(layout)) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    /** The cost of the {@link #best} layout; infinite if it breaks a limit or a cap. */
    double leastCost(IndexedShift shift, int[] visits) {
        LayoutRanking ranking = rank(shift, visits);
        double least = RouteCosting.INFEASIBLE;
        for (int rank = 0; isPlausible(ranking, rank); rank++) {
            double cost = cost(shift, visits, ranking, rank, least);
            least = isLess(cost, least) ? cost : least;
        }
        return least;
    }

    /** The cost of the {@link #likeliest} layout; infinite if it breaks a limit or a cap. */
    double likelyCost(IndexedShift shift, int[] visits) {
        likeliest(shift, visits);
        return cost(true);
    }

    /** The cost of a route that no limit rules out. */
    double exemptCost(IndexedShift shift, int[] visits) {
        likeliest(shift, visits);
        return cost(false);
    }

    private LayoutRanking rank(IndexedShift shift, int[] visits) {
        return search.rank(shift, visits, problem.isRandom() ? LayoutRanking.MOST : 1);
    }

    private static boolean isPlausible(LayoutRanking ranking, int rank) {
        return rank < ranking.size() && ranking.excess(rank) < ranking.excess(0) + HOPELESS_EXCESS;
    }

    /** Whether a cost is less by more than rounding, so that the earlier layout wins a tie. */
    private static boolean isLess(double cost, double other) {
        return cost < other - 1e-5;
    }

    /** The cost of the layout with this rank; it may be infinite if it is unlikely to be below the rival's. */
    private double cost(IndexedShift shift, int[] visits, LayoutRanking ranking, int rank, double rival) {
        layout.lay(shift, visits, ranking.choices(rank));
        if (rival != RouteCosting.INFEASIBLE && problem.criterion() == null) {
            double risk = moments.tardiness(layout.itinerary(), lateness);
            if (ranking.cost(rank) - (1 - LEAST_SHARE_OF_ESTIMATE) * risk > rival) {
                return RouteCosting.INFEASIBLE;
            }
        }
        return cost(true);
    }

    /** The cost of driving, lateness, workload and duty on the present layout. */
    private double cost(boolean enforced) {
        Itinerary itinerary = layout.itinerary();
        if (enforced && (!itinerary.isConnected() || layout.minutesOverCaps() > 0)) {
            return RouteCosting.INFEASIBLE;
        }
        double risk = evaluator.tardiness(itinerary, lateness);
        if (enforced && limited && !limitsHold()) {
            return RouteCosting.INFEASIBLE;
        }
        return risk + layout.plainCost() + (objective.dutyWeight() == 0 ? 0 : objective.dutyWeight() * expectedDuty());
    }

    /** The expected minutes of duty, which are the lateness of an end that is due at the time of leaving. */
    private double expectedDuty() {
        if (problem.criterion() != null || evaluator != guard) {
            return layout.expectedDutyMinutes();
        }
        Itinerary itinerary = layout.itinerary();
        int end = itinerary.size() - 1;
        double due = itinerary.closes(end);
        itinerary.closes[end] = layout.leaveAt();
        evaluator.tardiness(itinerary, lateness);
        itinerary.closes[end] = due;
        return lateness.minutes(end);
    }

    /** Whether the risk limits hold, given the lateness that the evaluator has just filled in. */
    private boolean limitsHold() {
        if (!limitsHold(evaluator)) {
            return false;
        }
        if (guard != evaluator) {
            guard.tardiness(layout.itinerary(), lateness);
            return limitsHold(guard);
        }
        return true;
    }

    private boolean limitsHold(RouteEvaluator checker) {
        double sum = 0;
        for (int stop = 0; stop < layout.itinerary().size(); stop++) {
            if (layout.limit(stop) < 1 && lateness.probability(stop) > limitShare * layout.limit(stop)) {
                return false;
            }
            sum += lateness.probability(stop);
        }
        // The sum of the late probabilities is an upper bound on the failure probability, which often saves a second
        // pass.
        double limit = objective.maxFailureProbability();
        return limit >= 1
                || sum <= limitShare * limit
                || checker.failureProbability(layout.itinerary()) <= limitShare * limit;
    }
}

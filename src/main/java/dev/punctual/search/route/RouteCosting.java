package dev.punctual.search.route;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.moments.MomentEvaluator;
import dev.punctual.risk.scenario.TypicalDayEvaluator;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedShift;

/**
 * Computes the cost of one route under all rules that concern that route alone. The cost is infinite if a rule is
 * broken.
 *
 * <p>Each search thread has its own instance, and asks it about every route that it considers. {@link #cost} works from
 * cheap to expensive, so that few routes reach the evaluator. It looks in a cache, checks the {@link AssignmentRules},
 * and estimates the rest. Only if the estimate is within the cutoff does the {@link LayoutJudge} evaluate the lateness
 * and check the risk limits. An instance also counts its {@link #work}, by which the search measures effort.
 */
public final class RouteCosting {
    public static final double INFEASIBLE = Double.POSITIVE_INFINITY;

    /** Loads and caps may be exceeded by this much, to allow for rounding. */
    public static final double TOLERANCE = 1e-7;

    /**
     * The share of each risk limit that the search may use under traffic. Its evaluator can then be a little low, and a
     * route that the final figures refuse is hard to mend.
     */
    private static final double LIMIT_SHARE_UNDER_TRAFFIC = 0.96;

    private final IndexedProblem problem;
    private final LayoutJudge judge;
    private final boolean screened;
    private final boolean random;

    /** Whether estimates are by three moments, which a {@link LayoutSearch} gives without making an itinerary. */
    private final boolean estimatesBySearch;

    private final LayoutSearch estimates;
    private final LayoutSearch drafts;
    private final Leniency leniency;
    private final Leniency draftLeniency;
    private final RouteEvaluator estimator;
    private final Lateness lateness = new Lateness();
    private final CostCache cache;
    private long work;

    /**
     * Creates a costing for one thread.
     *
     * @param screened whether estimates may rule routes out; without that, only true bounds do
     */
    public RouteCosting(IndexedProblem problem, RouteEvaluator evaluator, boolean screened) {
        this.problem = problem;
        this.screened = screened;
        Criterion criterion = problem.criterion();
        random = problem.isRandom();
        boolean underTraffic = screened && criterion == null && problem.travel().dependsOnTime();

        estimator = criterion != null
                ? new TypicalDayEvaluator(criterion)
                : new MomentEvaluator(screened ? evaluator.moments() : 1);
        estimatesBySearch = !random || (criterion == null && estimator.moments() == 3);
        leniency = !random
                ? Leniency.NONE
                : estimatesBySearch
                        ? Leniency.AMPLE
                        : Leniency.AMPLE.trusting(criterion == null ? 1 : criterion.trust(!screened));
        estimates = new LayoutSearch(problem, leniency);
        draftLeniency = random ? Leniency.SLIGHT : Leniency.NONE;
        drafts = new LayoutSearch(problem, draftLeniency);
        judge = new LayoutJudge(problem, evaluator, underTraffic ? LIMIT_SHARE_UNDER_TRAFFIC : 1, drafts);
        cache = new CostCache(random ? problem.requestCount() : 0);
    }

    /**
     * Returns the route's true cost if that is at most the cutoff. Above the cutoff, the result is either the true cost
     * or {@link #INFEASIBLE}.
     */
    public double cost(IndexedShift shift, int[] visits, double cutoff) {
        // Leaving late changes the driving under traffic, which an estimate does not see.
        boolean drivesMayMove =
                problem.travel().dependsOnTime() && problem.objective().countsDuty(shift);
        if (visits.length == 0 || (!random && !drivesMayMove)) {
            return estimate(shift, visits, cutoff);
        }
        work += 3;
        double known = cache.get(CostCache.key(shift, visits));
        if (known != CostCache.UNKNOWN) {
            return known;
        }
        double estimate = estimate(shift, visits, cutoff);
        return estimate > cutoff || estimate == INFEASIBLE ? INFEASIBLE : evaluateOnce(shift, visits);
    }

    /** The true cost of a route that a {@link #draft} has passed. */
    public double confirm(IndexedShift shift, int[] visits) {
        return visits.length == 0 || !random ? cost(shift, visits, INFEASIBLE) : evaluateOnce(shift, visits);
    }

    private double evaluateOnce(IndexedShift shift, int[] visits) {
        long key = CostCache.key(shift, visits);
        double cost = cache.get(key);
        if (cost == CostCache.UNKNOWN) {
            cost = evaluate(shift, visits);
            cache.put(key, cost);
        }
        return cost;
    }

    private double evaluate(IndexedShift shift, int[] visits) {
        work += 15L * (visits.length + 2);
        boolean exempt = problem.keepsPriorOrder(shift, visits);
        double assignment = AssignmentRules.cost(problem, shift, visits, exempt);
        if (assignment == INFEASIBLE || breaksCommitment(shift, visits)) {
            return INFEASIBLE;
        }
        if (exempt) {
            return assignment + judge.exemptCost(shift, visits);
        }
        return assignment + (screened ? judge.likelyCost(shift, visits) : judge.leastCost(shift, visits));
    }

    /**
     * A cheap figure that is rarely above the true cost, and equal to it when nothing is random. It may be infinite
     * above the cutoff.
     */
    public double estimate(IndexedShift shift, int[] visits, double cutoff) {
        return estimate(estimates, shift, visits, cutoff);
    }

    /** Like {@link #estimate}, but as near to the true cost as it can be, on either side. */
    public double draft(IndexedShift shift, int[] visits, double cutoff) {
        return estimate(drafts, shift, visits, cutoff);
    }

    private double estimate(LayoutSearch search, IndexedShift shift, int[] visits, double cutoff) {
        if (breaksCommitment(shift, visits)) {
            return INFEASIBLE;
        }
        if (visits.length == 0) {
            return 0;
        }
        work += (random ? 2L : 1L) * (visits.length + 2) * (shift.pauses().isEmpty() ? 1 : 3);
        boolean exempt = problem.keepsPriorOrder(shift, visits);
        double assignment = AssignmentRules.cost(problem, shift, visits, exempt);
        if (assignment == INFEASIBLE) {
            return INFEASIBLE;
        }
        if (estimatesBySearch && !exempt) {
            return assignment + search.cost(shift, visits, cutoff - assignment);
        }
        return assignment + estimateOnItinerary(shift, visits, exempt);
    }

    private static boolean breaksCommitment(IndexedShift shift, int[] visits) {
        return shift.committed() >= 0 && (visits.length == 0 || visits[0] != shift.committed());
    }

    private double estimateOnItinerary(IndexedShift shift, int[] visits, boolean exempt) {
        RouteLayout layout = judge.likeliest(shift, visits);
        if (!exempt && (!layout.itinerary().isConnected() || layout.minutesOverCaps() > 0)) {
            return INFEASIBLE;
        }
        double risk = estimator.tardiness(layout.itinerary(), lateness);
        for (int stop = 0; !exempt && stop < layout.itinerary().size(); stop++) {
            if (lateness.probability(stop) > tolerated(layout.limit(stop))) {
                return INFEASIBLE;
            }
        }
        return layout.plainCost() + problem.objective().dutyWeight() * layout.dutyMinutes() + leniency.trust() * risk;
    }

    /**
     * The estimated late probability above which a stop with this limit is rejected. With random durations it is above
     * the limit, to leave room for the estimate's error.
     */
    public double tolerated(double limit) {
        double strictest = Math.min(limit, problem.objective().maxFailureProbability());
        return random && estimator.moments() == 1 ? 1 : leniency.tolerated(strictest);
    }

    /** The estimated late probability above which a {@link #draft} rejects a stop with this limit. */
    public double toleratedInDrafts(double limit) {
        return draftLeniency.tolerated(Math.min(limit, problem.objective().maxFailureProbability()));
    }

    /** Whether a {@link #draft} is near enough to the true cost for the search to work with until it keeps a move. */
    public boolean hasDrafts() {
        return screened && estimatesBySearch;
    }

    /** The {@link LayoutChoice}s that are best by a draft's figures. They are valid until the next call. */
    public int[] draftLayout(IndexedShift shift, int[] visits) {
        return drafts.likeliest(shift, visits);
    }

    /** The cost without the cache, and without counting as work. */
    public double costAfresh(IndexedShift shift, int[] visits) {
        long before = work;
        double cost = visits.length == 0 ? estimate(shift, visits, INFEASIBLE) : evaluate(shift, visits);
        work = before;
        return cost;
    }

    public boolean isRandom() {
        return random;
    }

    /** How many moments of each distribution the estimates see. */
    public int moments() {
        return estimator.moments();
    }

    /** The effort so far, in units of about one constant-time check. Unlike time, it is the same in every run. */
    public long work() {
        return work;
    }

    public void addWork(int checks) {
        work += checks;
    }
}

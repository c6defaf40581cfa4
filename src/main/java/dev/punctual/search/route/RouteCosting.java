package dev.punctual.search.route;

import dev.punctual.risk.Criterion;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.moments.MomentEvaluator;
import dev.punctual.risk.scenario.TypicalDayEvaluator;
import dev.punctual.search.objective.Objective;
import dev.punctual.search.prior.PriorPlace;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.problem.IndexedShift;

/**
 * Computes the cost of one route under all rules that concern that route alone. The cost is infinite if a rule is
 * broken.
 *
 * <p>Each search thread has its own instance, and asks it about every route that it considers. {@link #cost} works from
 * cheap to expensive, so that few routes reach the evaluator. It looks in a cache, checks the assignment rules and
 * capacities, lays the route out with {@link RouteLayout}, and estimates its lateness. Only if the estimate is within
 * the cutoff does the evaluator compute the lateness and check the risk limits. An instance also counts its
 * {@link #work}, by which the search measures effort.
 */
public final class RouteCosting {
    public static final double INFEASIBLE = Double.POSITIVE_INFINITY;

    /** Loads and caps may be exceeded by this much, to allow for rounding. */
    public static final double TOLERANCE = 1e-7;

    /**
     * The share of an estimate by moments that is taken as a lower bound on the true cost of lateness. A higher share
     * saves evaluations but rules out more good routes.
     */
    private static final double USUAL_TRUST = 0.7;

    /**
     * The share of each risk limit that the search may use under traffic. The sweep can then be a little low, and a
     * route that the final figures refuse is hard to mend.
     */
    private static final double LIMIT_SHARE_UNDER_TRAFFIC = 0.96;

    private final IndexedProblem problem;
    private final RouteLayout layout;
    private final RouteEvaluator evaluator;
    /** The evaluator that enforces the risk limits, whichever evaluator prices lateness. */
    private final RouteEvaluator guard;

    private final RouteEvaluator estimator;
    private final Lateness lateness = new Lateness();
    private final CostCache cache;
    private final boolean random;
    private final boolean limited;
    private final double trust;
    private final double limitShare;

    /** The cost, without lateness, of the route that was estimated last. */
    private double plainCost;

    /** Whether the route that was estimated last keeps the prior plan's order, which exempts it from limits. */
    private boolean keepsPriorOrder;

    private long work;

    /**
     * Creates a costing for one thread.
     *
     * @param screened whether estimates may rule routes out; without that, only true bounds do
     */
    public RouteCosting(IndexedProblem problem, RouteEvaluator evaluator, boolean screened) {
        this.problem = problem;
        this.evaluator = evaluator;
        layout = new RouteLayout(problem);
        guard = Evaluators.guardFor(evaluator);
        Criterion criterion = problem.criterion();
        estimator = criterion != null
                ? new TypicalDayEvaluator(criterion)
                : new MomentEvaluator(screened ? evaluator.moments() : 1);
        random = problem.isRandom();
        limited = problem.hasRiskLimits();
        limitShare = screened && criterion == null && problem.travel().dependsOnTime() ? LIMIT_SHARE_UNDER_TRAFFIC : 1;
        cache = new CostCache(random ? problem.requestCount() : 0);
        trust = criterion != null
                ? criterion.trust(!screened)
                : random && screened && !(evaluator instanceof MomentEvaluator) ? USUAL_TRUST : 1;
    }

    /**
     * Returns the route's true cost if that is at most the cutoff. Above the cutoff, the result is either the true cost
     * or {@link #INFEASIBLE}.
     */
    public double cost(IndexedShift shift, int[] visits, double cutoff) {
        if (!random || visits.length == 0) {
            return estimate(shift, visits);
        }
        long key = CostCache.key(shift, visits);
        double cost = cache.get(key);
        work += 3;
        if (cost == CostCache.UNKNOWN) {
            double estimate = estimate(shift, visits);
            if (estimate > cutoff || estimate == INFEASIBLE) {
                return INFEASIBLE;
            }
            cost = plainCost + risk();
            cache.put(key, cost);
        }
        return cost;
    }

    /** A cheap figure that is rarely above the true cost, and equal to it when nothing is random. */
    public double estimate(IndexedShift shift, int[] visits) {
        if (shift.committed() >= 0 && (visits.length == 0 || visits[0] != shift.committed())) {
            return INFEASIBLE;
        }
        if (visits.length == 0) {
            return 0;
        }
        keepsPriorOrder = problem.keepsPriorOrder(shift, visits);
        work += (random ? 4L : 1L) * (visits.length + 2) * (shift.pauses().isEmpty() ? 1 : 4);
        plainCost = assignmentCost(shift, visits);
        if (plainCost == INFEASIBLE) {
            return INFEASIBLE;
        }
        layout.lay(shift, visits);
        if (!keepsPriorOrder
                && (!layout.itinerary().isConnected()
                        || layout.travelMinutes() > shift.maxTravel() + TOLERANCE
                        || layout.dutyMinutes() > shift.maxDuty() + TOLERANCE)) {
            return INFEASIBLE;
        }
        Objective objective = problem.objective();
        plainCost += objective.travelWeight() * layout.travelMinutes()
                + objective.fairnessCost(shift, layout.driveAndJobMinutes());
        double risk = estimator.tardiness(layout.itinerary(), lateness);
        for (int stop = 0;
                limited && !keepsPriorOrder && stop < layout.itinerary().size();
                stop++) {
            if (lateness.probability(stop) > tolerated(layout.limit(stop))) {
                return INFEASIBLE;
            }
        }
        return plainCost + trust * risk;
    }

    /**
     * The estimated late probability above which a stop with this limit is rejected. With random durations it is above
     * the limit, to leave room for the estimate's error.
     */
    public double tolerated(double limit) {
        double strictest = Math.min(limit, problem.objective().maxFailureProbability());
        if (!random) {
            return strictest;
        }
        return strictest >= 1 || estimator.moments() == 1 ? 1 : Math.min(1.3 * strictest + 0.01, (1 + strictest) / 2);
    }

    private double assignmentCost(IndexedShift shift, int[] visits) {
        if (visits.length > shift.maxVisits() && !keepsPriorOrder) {
            return INFEASIBLE;
        }
        double cost = shift.fixedCost();
        int lastPosition = -1;
        for (int i = 0; i < visits.length; i++) {
            IndexedRequest request = problem.request(visits[i]);
            if (keepsPriorOrder ? request.distribution(shift) == null : !problem.mayServe(shift, request)) {
                return INFEASIBLE;
            }
            cost += request.assignmentCost(shift);
            PriorPlace priorPlace = request.priorPlace();
            if (priorPlace.shift() == shift.index()) {
                cost += priorPlace.position() < lastPosition ? priorPlace.moveCost() : 0;
                lastPosition = priorPlace.position();
            }
        }
        for (int kind = 0; kind < shift.capacity().length && !keepsPriorOrder; kind++) {
            if (load(problem, visits, kind) > shift.capacity()[kind] + TOLERANCE) {
                return INFEASIBLE;
            }
        }
        return cost;
    }

    public static double load(IndexedProblem problem, int[] visits, int kind) {
        double load = 0;
        for (int i = 0; i < visits.length; i++) {
            load += problem.request(visits[i]).demand()[kind];
        }
        return load;
    }

    private double risk() {
        Itinerary itinerary = layout.itinerary();
        work += 15L * itinerary.size();
        double risk = evaluator.tardiness(itinerary, lateness);
        if (!limited || keepsPriorOrder) {
            return risk;
        }
        boolean holds = limitsHold(evaluator);
        if (holds && guard != evaluator) {
            guard.tardiness(itinerary, lateness);
            holds = limitsHold(guard);
        }
        return holds ? risk : INFEASIBLE;
    }

    /** Whether the risk limits hold, by the lateness that this evaluator has just filled in. */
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
        double limit = problem.objective().maxFailureProbability();
        return limit >= 1
                || sum <= limitShare * limit
                || checker.failureProbability(layout.itinerary()) <= limitShare * limit;
    }

    /** The cost without the cache, and without counting as work. */
    public double costAfresh(IndexedShift shift, int[] visits) {
        long before = work;
        double cost = estimate(shift, visits);
        cost = random && visits.length > 0 && cost != INFEASIBLE ? plainCost + risk() : cost;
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

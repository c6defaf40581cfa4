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
 * The cost of one route under all rules that concern it alone; infinite if it breaks one. The cheap tests come first,
 * so that few routes reach the evaluator. An instance serves one thread.
 */
public final class RouteCosting {
    public static final double INFEASIBLE = Double.POSITIVE_INFINITY;

    /** Loads and caps may be exceeded by this much, which is rounding. */
    public static final double TOLERANCE = 1e-7;

    /** The share of an estimate by moments that is taken as a bound on the true risk. */
    private static final double USUAL_TRUST = 0.7;

    /** Under traffic the sweep can be a little low, and a route that the final figures refuse is hard to mend. */
    private static final double LIMIT_SHARE_UNDER_TRAFFIC = 0.96;

    private final IndexedProblem problem;
    private final RouteLayout layout;
    private final RouteEvaluator evaluator;
    /** Holds the risk limits, whichever evaluator prices lateness. */
    private final RouteEvaluator guard;

    private final RouteEvaluator estimator;
    private final Lateness lateness = new Lateness();
    private final CostCache cache;
    private final boolean random;
    private final boolean limited;
    private final double trust;
    private final double limitShare;

    private double plainCost;
    private boolean asBefore;
    private long work;

    /** @param screened whether estimates may rule routes out; without that, only true bounds do */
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

    /** The true cost if it is at most the cutoff. Above it, the true cost or {@link #INFEASIBLE}. */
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
        asBefore = problem.keepsPriorOrder(shift, visits);
        work += (random ? 4L : 1L) * (visits.length + 2) * (shift.pauses().isEmpty() ? 1 : 4);
        plainCost = assignmentCost(shift, visits);
        if (plainCost == INFEASIBLE) {
            return INFEASIBLE;
        }
        layout.lay(shift, visits);
        if (!asBefore
                && (!layout.itinerary().isConnected()
                        || layout.travelMinutes() > shift.maxTravel() + TOLERANCE
                        || layout.dutyMinutes() > shift.maxDuty() + TOLERANCE)) {
            return INFEASIBLE;
        }
        Objective objective = problem.objective();
        plainCost +=
                objective.travelWeight() * layout.travelMinutes() + objective.fairnessCost(shift, layout.workMinutes());
        double risk = estimator.tardiness(layout.itinerary(), lateness);
        for (int stop = 0; limited && !asBefore && stop < layout.itinerary().size(); stop++) {
            if (lateness.probability(stop) > tolerated(layout.limit(stop))) {
                return INFEASIBLE;
            }
        }
        return plainCost + trust * risk;
    }

    /** The estimated late probability above which a stop with this limit is given up. */
    public double tolerated(double limit) {
        double strictest = Math.min(limit, problem.objective().maxFailureProbability());
        if (!random) {
            return strictest;
        }
        return strictest >= 1 || estimator.moments() == 1 ? 1 : Math.min(1.3 * strictest + 0.01, (1 + strictest) / 2);
    }

    private double assignmentCost(IndexedShift shift, int[] visits) {
        if (visits.length > shift.maxVisits() && !asBefore) {
            return INFEASIBLE;
        }
        double cost = shift.fixedCost();
        int lastPosition = -1;
        for (int i = 0; i < visits.length; i++) {
            IndexedRequest request = problem.request(visits[i]);
            if (asBefore ? request.distribution(shift) == null : !problem.mayServe(shift, request)) {
                return INFEASIBLE;
            }
            cost += request.assignmentCost(shift);
            PriorPlace priorPlace = request.priorPlace();
            if (priorPlace.shift() == shift.index()) {
                cost += priorPlace.position() < lastPosition ? priorPlace.moveCost() : 0;
                lastPosition = priorPlace.position();
            }
        }
        for (int kind = 0; kind < shift.capacity().length && !asBefore; kind++) {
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
        if (!limited || asBefore) {
            return risk;
        }
        boolean holds = limitsHold(evaluator);
        if (holds && guard != evaluator) {
            guard.tardiness(itinerary, lateness);
            holds = limitsHold(guard);
        }
        return holds ? risk : INFEASIBLE;
    }

    /** By the lateness that this evaluator has just filled in. */
    private boolean limitsHold(RouteEvaluator judge) {
        double sum = 0;
        for (int stop = 0; stop < layout.itinerary().size(); stop++) {
            if (layout.limit(stop) < 1 && lateness.probability(stop) > limitShare * layout.limit(stop)) {
                return false;
            }
            sum += lateness.probability(stop);
        }
        // The sum bounds the failure probability, and often saves a second pass.
        double limit = problem.objective().maxFailureProbability();
        return limit >= 1
                || sum <= limitShare * limit
                || judge.failureProbability(layout.itinerary()) <= limitShare * limit;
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

    /** How many moments of each law the estimates see. */
    public int moments() {
        return estimator.moments();
    }

    /** Effort so far, in units of about one constant-time check. Unlike time, it is the same in every run. */
    public long work() {
        return work;
    }

    public void addWork(int checks) {
        work += checks;
    }
}

package dev.punctual.search.exact.pricing;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.risk.robust.WorstCaseEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.exact.Branch;
import dev.punctual.search.partition.Duals;
import dev.punctual.search.pool.Column;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.problem.IndexedRequest;
import dev.punctual.search.route.RouteCosting;
import dev.punctual.travel.TravelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Finds the routes of one kind of shift that improve the linear program, by a depth-first search. An instance makes one
 * search, on one thread.
 *
 * <p>No partial route is ever taken to dominate another. With random times, an earlier mean or a lower cost so far does
 * not make the rest cheaper, and a robust route's budget grows with every later job. A partial route is dropped only
 * when its own cost, which later visits cannot lower, plus a bound on the rest leaves no gain.
 */
final class ShiftPricing {

    /** The budget's clock is read once in this many steps. */
    private static final int STEPS_BETWEEN_CLOCK_READS = 256;

    /**
     * What a search is asked to find, and how long it may take.
     *
     * @param reach the reduced cost below which a route is wanted
     * @param columns how many of the best routes are wanted
     * @param stepsOnceFound the steps after which the search stops if it has found any route
     */
    record Order(double reach, int columns, long stepsOnceFound, long mostSteps) {}

    private final IndexedProblem problem;
    private final OptimisticDay day;
    private final RouteCosting costing;
    private final RouteEvaluator evaluator;
    private final Duals duals;
    private final Branch branch;
    private final SearchBudget budget;
    private final double costWeight;
    private final double travelWeight;
    private final double[] gains;
    private final RestBound rest;

    private final Itinerary partialRoute;
    private final Lateness lateness = new Lateness();
    private final int[] visits;
    private final boolean[] taken;
    private final double[] load;

    /**
     * For each request, the tolls that it counts toward. {@code tollCounts} holds how many of each toll's requests are
     * taken.
     */
    private final int[][] tollsOf;

    private final int[] tollCounts;

    private final Order order;

    /** The best routes found so far, by {@link Column#key}. */
    private final Map<Long, Found> found = new LinkedHashMap<>();

    /** The duals of the requests that are taken, less their tolls. */
    private double worth;

    private double threshold;
    private double leastUnexplored = Double.POSITIVE_INFINITY;
    private boolean stopped;
    private long steps;

    ShiftPricing(
            IndexedProblem problem,
            OptimisticDay day,
            RouteCosting costing,
            RouteEvaluator evaluator,
            Duals duals,
            Branch branch,
            Order order,
            SearchBudget budget) {
        this.order = order;
        this.problem = problem;
        this.day = day;
        this.costing = costing;
        this.evaluator = evaluator;
        this.duals = duals;
        this.branch = branch;
        this.budget = budget;
        costWeight = duals.goal().costWeight();
        travelWeight = costWeight * problem.objective().travelWeight();
        gains = branch.share(IntStream.range(0, day.start)
                .mapToDouble(request -> branch.has(Branch.Kind.SKIPPED, request)
                                || !problem.mayServe(day.shift, problem.request(request))
                        ? Double.NEGATIVE_INFINITY
                        : duals.requests()[request]
                                - costWeight * problem.request(request).assignmentCost(day.shift))
                .toArray());
        rest = new RestBound(day, gains, costWeight, problem.objective().travelWeight());
        partialRoute = problem.newItinerary();
        visits = new int[day.start];
        taken = new boolean[day.start];
        load = new double[day.shift.capacity().length];
        tollCounts = new int[duals.tolls().size()];
        tollsOf = duals.tollsByRequest();
        threshold = duals.kinds()[day.shift.kind()] + order.reach;
    }

    PricedRoutes run() {
        partialRoute.leave(day.shift.from(), day.shift.start());
        extend(0, costWeight * day.shift.fixedCost(), 0, day.shift.start());
        double least = found.values().stream().mapToDouble(Found::net).min().orElse(threshold);
        return new PricedRoutes(
                found.values().stream().map(Found::column).toList(),
                List.of(Math.min(least, leastUnexplored)),
                threshold - duals.kinds()[day.shift.kind()],
                !stopped);
    }

    long steps() {
        return steps;
    }

    /**
     * Tries to end the partial route of {@code depth} visits, and to extend it by each promising request.
     *
     * @param plain the net cost of those visits, without their lateness
     * @param risk the cost of that lateness
     * @param leaving the time of leaving the last visit, from which the optimistic day bounds the rest
     */
    private void extend(int depth, double plain, double risk, double leaving) {
        int last = depth == 0 ? day.start : visits[depth - 1];
        if (depth > 0) {
            close(depth, plain + risk, leaving);
        }
        for (Step step : nextSteps(depth, plain + risk, leaving)) {
            if (step.bound >= threshold) {
                return;
            }
            if (mustStop()) {
                leastUnexplored = Math.min(leastUnexplored, step.bound);
                return;
            }
            IndexedRequest request = problem.request(step.request);
            double toll = toll(step.request);
            double worthBefore = worth;
            worth += duals.requests()[step.request] - toll;
            double newRisk = take(depth, request);
            double newPlain = plain + travelWeight * day.drives[last][step.request] + toll - gains[step.request];
            double newLeaving = evaluator instanceof WorstCaseEvaluator worst ? worst.worstEnd() : step.leaving;
            if (newPlain + newRisk + rest.after(step.request, newLeaving, taken) < threshold) {
                extend(depth + 1, newPlain, newRisk, newLeaving);
            }
            mark(request, false);
            worth = worthBefore;
        }
    }

    /** The requests that may come next, the most promising first. */
    private List<Step> nextSteps(int depth, double net, double leaving) {
        List<Step> next = new ArrayList<>();
        double[] drives = day.drives[depth == 0 ? day.start : visits[depth - 1]];
        for (int request : day.requests) {
            if (taken[request] || drives[request] == TravelMatrix.UNREACHABLE || depth >= day.shift.maxVisits()) {
                continue;
            }
            double start = Math.max(leaving + drives[request], day.opens[request]);
            double bound = net
                    + travelWeight * drives[request]
                    + day.lateCost(request, start, costWeight)
                    - gains[request]
                    + rest.after(request, start + day.minutes[request], taken);
            bound += bound < threshold ? toll(request) : 0;
            if (bound < threshold && fits(problem.request(request)) && !branch.bars(request, taken)) {
                next.add(new Step(request, bound, start + day.minutes[request]));
            }
        }
        next.sort(Comparator.comparingDouble(Step::bound));
        return next;
    }

    /** The tolls that adding this request would incur, which are those of the cuts with exactly one request taken. */
    private double toll(int request) {
        double toll = 0;
        for (int number : tollsOf[request]) {
            toll += tollCounts[number] == 1 ? duals.tolls().get(number).price() : 0;
        }
        return toll;
    }

    private boolean fits(IndexedRequest request) {
        for (int kind = 0; kind < load.length; kind++) {
            if (load[kind] + request.demand()[kind] > day.shift.capacity()[kind] + RouteCosting.TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** Adds a visit, and gives the cost of lateness so far; infinite if the visit is too likely to be late. */
    private double take(int depth, IndexedRequest request) {
        int index = request.index();
        visits[depth] = index;
        mark(request, true);
        partialRoute.truncate(depth);
        partialRoute.add(
                request.place(),
                day.opens[index],
                day.closes[index],
                Objects.requireNonNull(request.distribution(day.shift)),
                request.weight());
        double risk = costWeight * evaluator.tardiness(partialRoute, lateness);
        return lateness.probability(depth)
                        > Math.min(request.limit(), problem.objective().maxFailureProbability())
                ? Double.POSITIVE_INFINITY
                : risk;
    }

    private void mark(IndexedRequest request, boolean on) {
        taken[request.index()] = on;
        for (int number : tollsOf[request.index()]) {
            tollCounts[number] += on ? 1 : -1;
        }
        for (int kind = 0; kind < load.length; kind++) {
            load[kind] += on ? request.demand()[kind] : -request.demand()[kind];
        }
    }

    /** Ends the route here, and prices it under all rules if it may improve. */
    private void close(int depth, double net, double leaving) {
        double home = day.drives[visits[depth - 1]][day.end];
        if (home == TravelMatrix.UNREACHABLE
                || net + travelWeight * home + day.lateCost(day.end, leaving + home, costWeight) >= threshold) {
            return;
        }
        int[] route = Arrays.copyOf(visits, depth);
        Column column = new Column(day.shift.kind(), route, costing.cost(day.shift, route, RouteCosting.INFEASIBLE));
        double exact =
                column.cost() == RouteCosting.INFEASIBLE ? RouteCosting.INFEASIBLE : costWeight * column.cost() - worth;
        if (exact >= threshold || !branch.allows(column)) {
            return;
        }
        found.merge(column.key(), new Found(column, exact), (known, other) -> other.net < known.net ? other : known);
        if (found.size() > order.columns + order.columns / 4) {
            threshold = found.values().stream()
                    .mapToDouble(Found::net)
                    .sorted()
                    .skip(order.columns)
                    .findFirst()
                    .orElseThrow();

            found.values().removeIf(other -> other.net > threshold);
        }
    }

    private boolean mustStop() {
        stopped = stopped
                || steps >= order.mostSteps
                || (steps >= order.stepsOnceFound && !found.isEmpty())
                || (++steps % STEPS_BETWEEN_CLOCK_READS == 0 && budget.expired());
        return stopped;
    }

    /** A request that may come next, with a bound on the net cost of any route that continues with it. */
    private record Step(int request, double bound, double leaving) {}

    /** A complete route and its net cost. */
    private record Found(Column column, double net) {}
}

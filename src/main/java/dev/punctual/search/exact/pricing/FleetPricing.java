package dev.punctual.search.exact.pricing;

import dev.punctual.risk.Evaluators;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.exact.Branch;
import dev.punctual.search.exact.ShortestPaths;
import dev.punctual.search.partition.Duals;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices every kind of shift, on all threads. */
public final class FleetPricing {
    private static final long QUICK_STEPS = 3000;
    private static final int COLUMNS_PER_KIND = 20;
    private static final int MOST_LISTED = 100_000;

    /** Without a time limit, an iteration stands for this many steps. */
    private static final long STEPS_PER_ITERATION = 10_000;

    private final IndexedProblem problem;
    private final SearchThreads threads;
    private final List<OptimisticDay> days;
    private final List<RouteCosting> costings;
    private final List<RouteEvaluator> evaluators;
    private long stepsLeft;

    public FleetPricing(IndexedProblem problem, Fleet fleet, SearchThreads threads) {
        this.problem = problem;
        this.threads = threads;
        double[][] among = drives();
        double[][] shortcuts = ShortestPaths.close(drives());
        days = IntStream.range(0, fleet.kinds())
                .mapToObj(kind -> new OptimisticDay(problem, fleet.anyOf(kind), among, shortcuts))
                .toList();
        evaluators = Stream.generate(() -> problem.newEvaluator(Evaluators.SWEEP))
                .limit(threads.size())
                .toList();
        costings = evaluators.stream()
                .map(evaluator -> new RouteCosting(problem, problem.newEvaluator(Evaluators.SWEEP), false))
                .toList();
    }

    private double[][] drives() {
        int[] places = IntStream.range(0, problem.requestCount())
                .map(request -> problem.request(request).place())
                .toArray();
        return Arrays.stream(places)
                .mapToObj(from -> Arrays.stream(places)
                        .mapToDouble(to -> problem.travel().least(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    public void allow(SearchBudget budget) {
        stepsLeft = Math.min(budget.iterations(), Long.MAX_VALUE / STEPS_PER_ITERATION) * STEPS_PER_ITERATION;
    }

    /** Counts work other than pricing, and says whether any more is allowed. */
    public boolean spend() {
        stepsLeft -= QUICK_STEPS;
        return stepsLeft > 0;
    }

    /** While some kind of shift has columns that are quick to find, the others need not prove that they have none. */
    public PricedRoutes improving(Duals duals, Branch branch, SearchBudget budget) {
        PricedRoutes quick = price(
                duals,
                branch,
                new ShiftPricing.Order(-Duals.TOLERANCE, COLUMNS_PER_KIND, QUICK_STEPS, QUICK_STEPS),
                budget);
        return quick.complete() || !quick.columns().isEmpty()
                ? quick
                : price(
                        duals,
                        branch,
                        new ShiftPricing.Order(-Duals.TOLERANCE, COLUMNS_PER_KIND, 100 * QUICK_STEPS, stepsLeft),
                        budget);
    }

    /** Every route whose reduced cost is within reach, or within less if those are too many. */
    public PricedRoutes within(double reach, Duals duals, SearchBudget budget) {
        return price(
                duals,
                Branch.ROOT,
                new ShiftPricing.Order(reach, MOST_LISTED / days.size() + 1, Long.MAX_VALUE, stepsLeft / 4),
                budget);
    }

    private PricedRoutes price(Duals duals, Branch branch, ShiftPricing.Order order, SearchBudget budget) {

        PricedRoutes[] priced = new PricedRoutes[days.size()];
        AtomicInteger next = new AtomicInteger();
        AtomicLong steps = new AtomicLong();
        threads.run(member -> {
            for (int kind = next.getAndIncrement(); kind < priced.length; kind = next.getAndIncrement()) {
                ShiftPricing search = new ShiftPricing(
                        problem,
                        days.get(kind),
                        costings.get(member),
                        evaluators.get(member),
                        duals,
                        branch,
                        order,
                        budget);
                priced[kind] = search.run();
                steps.addAndGet(search.steps());
            }
        });
        stepsLeft -= steps.get();
        return PricedRoutes.join(Arrays.asList(priced));
    }
}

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

/** The pricing step of branch and price: runs a {@link ShiftPricing} for every kind of shift, on all threads. */
public final class FleetPricing {
    /** The steps of a quick search, for each kind of shift. */
    private static final long QUICK_STEPS = 3000;

    /** The routes wanted from each kind in one round. More mean fewer rounds but larger linear programs. */
    private static final int COLUMNS_PER_KIND = 20;

    /** About the most routes that {@link #within} lists over all kinds, which bounds its memory. */
    private static final int MOST_LISTED = 100_000;

    /** One iteration of the budget allows this many pricing steps. */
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

    /** Charges the step budget for work other than pricing, and returns whether any steps are left. */
    public boolean spend() {
        stepsLeft -= QUICK_STEPS;
        return stepsLeft > 0;
    }

    /**
     * Finds routes with a negative reduced cost. A quick search comes first, and a thorough one follows only if no kind
     * of shift found any, so that little time goes into proving that a kind has none.
     */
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

    /**
     * Lists every route whose reduced cost is below the reach. If there are too many, the result has a smaller reach.
     */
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
        threads.run(thread -> {
            for (int kind = next.getAndIncrement(); kind < priced.length; kind = next.getAndIncrement()) {
                ShiftPricing search = new ShiftPricing(
                        problem,
                        days.get(kind),
                        costings.get(thread),
                        evaluators.get(thread),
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

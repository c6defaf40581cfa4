package dev.punctual.search.sampling;

import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.partition.PlanAssembly;
import dev.punctual.search.pool.Column;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.Fleet;
import dev.punctual.search.pool.RoutePool;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The planning method of multi-space sampling. All threads build random tours through every request and cut them into
 * routes, and a plan is then assembled from those routes. One iteration is one tour.
 */
public final class Sampling {
    /** The share of the time for sampling tours. The rest is for assembling the plan. */
    private static final double SHARE_FOR_TOURS = 0.5;

    private static final List<TourHeuristic> HEURISTICS = List.of(TourHeuristic.values());

    /** The tours that each thread builds before the results are compared and progress is reported. */
    private static final int TOURS_PER_ROUND = 4;

    /** Caps the number of tours by the problem's size. More tours give a richer pool, but take longer. */
    private static final int TOURS_PER_SQUARED_REQUEST = 2;

    /**
     * Stands in for a leg that cannot be driven, to keep the tour heuristics' sums finite. No route with such a leg is
     * feasible.
     */
    private static final double NO_ROUTE_MINUTES = 1e7;

    private final IndexedProblem problem;
    private final Supplier<RouteEvaluator> evaluators;
    private final SearchThreads threads;
    private final Fleet fleet;

    public Sampling(IndexedProblem problem, Supplier<RouteEvaluator> evaluators, SearchThreads threads) {
        this.problem = problem;
        this.evaluators = evaluators;
        this.threads = threads;
        fleet = new Fleet(problem);
    }

    /** Searches from these visits of each shift, and returns the best visits found for each shift. */
    public int[][] search(int[][] start, SearchBudget budget) {
        List<Splitter> splitters = IntStream.range(0, threads.size())
                .mapToObj(thread -> new Splitter(problem, fleet, new RouteCosting(problem, evaluators.get(), true)))
                .toList();
        ColumnSelection best = ColumnSelection.of(problem, start, new RouteCosting(problem, evaluators.get(), true));
        long enough = 1000 + (long) TOURS_PER_SQUARED_REQUEST * problem.requestCount() * problem.requestCount();
        best = sample(splitters, best, budget.part(SHARE_FOR_TOURS, enough));
        List<Column> pool =
                RoutePool.union(splitters.stream().map(Splitter::pool).toList());
        return fleet.routes(new PlanAssembly(problem, threads).best(pool, best, budget));
    }

    private ColumnSelection sample(List<Splitter> splitters, ColumnSelection known, SearchBudget budget) {
        double[][] minutes = minutes();
        SplittableRandom seeds = new SplittableRandom(
                Objects.requireNonNullElse(problem.source().options().seed(), 1L));
        ColumnSelection best = known;
        long done = 0;
        while (done < budget.iterations()
                && !budget.expired()
                && splitters.stream().noneMatch(splitter -> splitter.pool().isFull())) {
            ColumnSelection[] splits = new ColumnSelection
                    [(int) Math.min((long) TOURS_PER_ROUND * threads.size(), budget.iterations() - done)];
            long[] tourSeeds = seeds.longs(splits.length).toArray();
            threads.run(thread -> {
                for (int i = thread; i < splits.length; i += threads.size()) {
                    SplittableRandom random = new SplittableRandom(tourSeeds[i]);
                    TourHeuristic heuristic = HEURISTICS.get(random.nextInt(HEURISTICS.size()));
                    splits[i] = splitters.get(thread).split(heuristic.tour(minutes, random), budget);
                }
            });
            for (ColumnSelection split : splits) {
                best = fleet.suffices(split.columns()) ? best.orBetter(split) : best;
            }
            done += splits.length;
            budget.report(done, fleet, best);
        }
        return best;
    }

    /**
     * The free-flow minutes between all requests and, last, the depot. The first shift's start stands in for the depot.
     */
    private double[][] minutes() {
        int[] places = IntStream.rangeClosed(0, problem.requestCount())
                .map(request -> request < problem.requestCount()
                        ? problem.request(request).place()
                        : problem.shift(0).from())
                .toArray();
        return Arrays.stream(places)
                .mapToObj(from -> Arrays.stream(places)
                        .mapToDouble(to ->
                                Math.min(NO_ROUTE_MINUTES, problem.travel().freeFlow(from, to)))
                        .toArray())
                .toArray(double[][]::new);
    }
}

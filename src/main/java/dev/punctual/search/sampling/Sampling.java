package dev.punctual.search.sampling;

import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.Budget;
import dev.punctual.search.Column;
import dev.punctual.search.Fleet;
import dev.punctual.search.IndexedProblem;
import dev.punctual.search.RouteCosting;
import dev.punctual.search.RoutePool;
import dev.punctual.search.Selection;
import dev.punctual.search.Team;
import dev.punctual.search.partition.Assembly;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Samples tours on all threads, and then assembles a plan from their routes. An iteration is one tour. */
public final class Sampling {
    private static final double SHARE_FOR_TOURS = 0.5;
    private static final List<TourHeuristic> HEURISTICS = List.of(TourHeuristic.values());
    private static final int TOURS_PER_ROUND = 4;
    private static final int TOURS_PER_SQUARED_REQUEST = 2;

    /** Keeps the tour heuristics' sums finite. No route with such a leg is feasible. */
    private static final double NO_ROUTE_MINUTES = 1e7;

    private final IndexedProblem problem;
    private final Supplier<RouteEvaluator> evaluators;
    private final Team team;
    private final Fleet fleet;

    public Sampling(IndexedProblem problem, Supplier<RouteEvaluator> evaluators, Team team) {
        this.problem = problem;
        this.evaluators = evaluators;
        this.team = team;
        fleet = new Fleet(problem);
    }

    /** Takes and returns the visits of each shift. */
    public int[][] search(int[][] start, Budget budget) {
        List<Splitter> splitters = IntStream.range(0, team.size())
                .mapToObj(member -> new Splitter(problem, fleet, new RouteCosting(problem, evaluators.get(), true)))
                .toList();
        Selection best = Selection.of(problem, start, new RouteCosting(problem, evaluators.get(), true));
        long enough = 1000 + (long) TOURS_PER_SQUARED_REQUEST * problem.requestCount() * problem.requestCount();
        best = sample(splitters, best, budget.part(SHARE_FOR_TOURS, enough));
        List<Column> pool =
                RoutePool.union(splitters.stream().map(Splitter::pool).toList());
        return fleet.routes(new Assembly(problem, team).best(pool, best, budget));
    }

    private Selection sample(List<Splitter> splitters, Selection known, Budget budget) {
        double[][] minutes = minutes();
        SplittableRandom seeds = new SplittableRandom(
                Objects.requireNonNullElse(problem.source().options().seed(), 1L));
        Selection best = known;
        long done = 0;
        while (done < budget.iterations()
                && !budget.expired()
                && splitters.stream().noneMatch(splitter -> splitter.pool().isFull())) {
            Selection[] splits =
                    new Selection[(int) Math.min((long) TOURS_PER_ROUND * team.size(), budget.iterations() - done)];
            long[] tourSeeds = seeds.longs(splits.length).toArray();
            team.run(member -> {
                for (int i = member; i < splits.length; i += team.size()) {
                    SplittableRandom random = new SplittableRandom(tourSeeds[i]);
                    TourHeuristic heuristic = HEURISTICS.get(random.nextInt(HEURISTICS.size()));
                    splits[i] = splitters.get(member).split(heuristic.tour(minutes, random), budget);
                }
            });
            for (Selection split : splits) {
                best = fleet.suffices(split.columns()) ? best.orBetter(split) : best;
            }
            done += splits.length;
            budget.report(done, fleet, best);
        }
        return best;
    }

    /** The first shift's start stands for the depot. */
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

package dev.punctual.bench.method;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.risk.Evaluators;
import dev.punctual.risk.RouteEvaluator;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.alns.Operator;
import dev.punctual.search.partition.NativeSolvers;
import dev.punctual.search.partition.PlanAssembly;
import dev.punctual.search.pool.ColumnSelection;
import dev.punctual.search.pool.RoutePool;
import dev.punctual.search.problem.IndexedProblem;
import dev.punctual.search.route.RouteCosting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Whether ALNS does better when the end of its time goes to set partitioning over the routes that it has seen. */
public final class Recombination {
    private static final double SECONDS = 5;
    private static final double SHARE_FOR_ALNS = 0.8;
    private static final int SEEDS = 2;

    private Recombination() {}

    public static void run() {
        NativeSolvers.require("recombination");
        Map<String, Problem> problems = new LinkedHashMap<>();
        problems.put("100 requests", PublicData.trsp("100_6_HIGH_VARIANCE_MIXED_HARD_TW", false));
        problems.put("225 requests", PublicData.trsp("225_15_HIGH_VARIANCE_RURAL_HARD_TW", false));
        problems.put("999 requests", PublicData.trsp("999_70_HIGH_VARIANCE_MIXED_HARD_TW", false));
        problems.put("CMT10", ProblemFiles.read(PublicData.path("cmt/CMT10.vrp")));
        problems.put("CMT7, lognormal travel", ServiceLevels.problem(1, 1));
        problems.put("R1_10_1", ProblemFiles.read(PublicData.path("solomon/homberger-1000/R1_10_1.vrp")));
        cost(problems.get("225 requests"), 9, SHARE_FOR_ALNS);
        Markdown.header("Problem", "ALNS alone", "Change with set partitioning");
        problems.forEach((name, problem) -> {
            double alone = IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> cost(problem, seed, 1))
                    .average()
                    .orElseThrow();
            double joined = IntStream.range(0, SEEDS)
                    .mapToDouble(seed -> cost(problem, seed, SHARE_FOR_ALNS))
                    .average()
                    .orElseThrow();
            Markdown.row(name, Markdown.fixed(alone, 1), Markdown.percent(joined / alone - 1));
        });
    }

    private static double cost(Problem problem, long seed, double share) {
        Options options = Options.builder().seconds(SECONDS).seed(seed).build();
        IndexedProblem indexed = new IndexedProblem(problem.withOptions(options));
        SearchBudget budget = new SearchBudget(options, SearchListener.NONE);
        SearchThreads threads = new SearchThreads(TimedRun.EXECUTOR, TimedRun.THREADS);
        Supplier<RouteEvaluator> evaluators = () -> indexed.newEvaluator(Evaluators.SWEEP);
        RoutePool pool = new RoutePool();
        int[][] routes = new Alns(indexed, evaluators, threads, Operator.defaults(indexed))
                .search(
                        new int[indexed.shiftCount()][0],
                        budget.part(share, Long.MAX_VALUE),
                        share < 1 ? pool::add : route -> {});
        ColumnSelection found = ColumnSelection.of(indexed, routes, new RouteCosting(indexed, evaluators.get(), false));
        return (share < 1 ? new PlanAssembly(indexed, threads).best(pool.columns(), found, budget) : found).cost();
    }
}

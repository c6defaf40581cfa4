package dev.punctual.bench.search;

import dev.punctual.bench.support.Markdown;
import dev.punctual.bench.support.PublicData;
import dev.punctual.bench.support.TimedRun;
import dev.punctual.format.ProblemFiles;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.risk.Evaluators;
import dev.punctual.search.Progress;
import dev.punctual.search.SearchBudget;
import dev.punctual.search.SearchListener;
import dev.punctual.search.SearchThreads;
import dev.punctual.search.alns.Alns;
import dev.punctual.search.alns.Operator;
import dev.punctual.search.problem.IndexedProblem;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What each operator contributes: the cost that the search reaches without it, against the cost with all. */
public final class OperatorAblation {
    private static final double SECONDS = 2;

    private OperatorAblation() {}

    public static void run() {
        List<Problem> problems = List.of(
                PublicData.trsp("773_55_LOW_VARIANCE_URBAN_HARD_TW", false)
                        .withOptions(TimedRun.riskOnly(SECONDS).build()),
                PublicData.trsp("225_15_HIGH_VARIANCE_RURAL_HARD_TW", true),
                ProblemFiles.read(PublicData.path("solomon/homberger-1000/R1_10_1.vrp")),
                ProblemFiles.read(PublicData.path("dasilva/instances/n400w500.001.tsptw")));
        Set<Operator> all = Operator.defaults(new IndexedProblem(problems.get(0)));
        problems.forEach(problem -> cost(problem, all, 9));
        double[][] withAll = problems.stream()
                .map(problem -> LongStream.rangeClosed(1, 3)
                        .mapToDouble(seed -> cost(problem, all, seed))
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
        Markdown.header("Without", "773, risk only", "225, default weights", "R1_10_1", "n400w500");
        Markdown.row(Stream.concat(
                        Stream.of("nothing: spread of three seeds"),
                        Arrays.stream(withAll).map(costs -> Markdown.fixed(100 * (costs[2] / costs[0] - 1), 2) + "%"))
                .toArray());
        for (Operator operator : all) {
            Set<Operator> others = EnumSet.copyOf(all);
            others.remove(operator);
            Stream<String> cells = IntStream.range(0, problems.size())
                    .mapToObj(i -> Markdown.percent(cost(problems.get(i), others, 1) / withAll[i][1] - 1));
            Markdown.row(Stream.concat(
                            Stream.of(operator.name().toLowerCase(Locale.ROOT).replace('_', ' ')), cells)
                    .toArray());
        }
    }

    /** Returns the cost that the search reaches with these operators, or NaN if it leaves a request unserved. */
    private static double cost(Problem problem, Set<Operator> operators, long seed) {
        Options options = Options.builder().seconds(SECONDS).seed(seed).build();
        IndexedProblem indexed = new IndexedProblem(problem.withOptions(options));
        double[] cost = {Double.NaN};
        SearchBudget budget = new SearchBudget(options, new SearchListener() {
            @Override
            public void progress(Progress progress) {
                cost[0] = progress.unserved() == 0 ? progress.cost() : Double.NaN;
            }
        });
        new Alns(
                        indexed,
                        () -> Evaluators.named(Evaluators.SWEEP, options),
                        new SearchThreads(TimedRun.EXECUTOR, TimedRun.THREADS),
                        operators)
                .search(new int[indexed.shiftCount()][0], budget);
        return cost[0];
    }
}

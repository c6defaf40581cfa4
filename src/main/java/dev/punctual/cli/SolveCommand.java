package dev.punctual.cli;

import dev.punctual.model.Assignment;
import dev.punctual.model.Limits;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Plan a problem. Ctrl-C stops early and writes the best plan so far.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
    private final PrintStream err;

    @Option(names = "--seconds", paramLabel = "N", description = "The time limit (default 10).")
    @Nullable
    Double seconds;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "An iteration limit in its place, which makes a run repeatable.")
    @Nullable
    Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: all processors).")
    @Nullable
    Integer threads;

    @Option(names = "--method", paramLabel = "NAME", description = "The search method (default alns).")
    @Nullable
    String method;

    @Option(names = "--warm-start", paramLabel = "PLAN.json", description = "A plan to start from.")
    @Nullable
    Path warmStart;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    @Mixin
    ProblemArguments arguments = new ProblemArguments();

    @Mixin
    PlanOutput output;

    SolveCommand(PrintStream out, PrintStream err) {
        output = new PlanOutput(out, err);
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        Inputs inputs = new Inputs();
        output.check(inputs);
        List<Assignment> start = Objects.requireNonNullElse(inputs.plan(warmStart), List.of());
        Problem problem = arguments.read(
                inputs,
                Options.builder()
                        .seconds(seconds)
                        .iterations(iterations)
                        .threads(threads)
                        .method(method));
        output.check(problem);
        int processors = Math.min(Limits.MAX_THREADS, Runtime.getRuntime().availableProcessors());
        int maxThreads = Objects.requireNonNullElse(problem.options().threads(), processors);
        ExecutorService pool = Executors.newFixedThreadPool(maxThreads);
        try (Terminal terminal = new Terminal(err, quiet)) {
            Plan plan = new Planner(pool, maxThreads).solve(problem, start, terminal);
            output.write(plan.withWarnings(arguments.warnings()));
        } finally {
            pool.shutdownNow();
        }
        return 0;
    }
}

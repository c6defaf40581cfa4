package dev.punctual.cli.command;

import dev.punctual.cli.CommandThreads;
import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.arguments.ProblemArguments;
import dev.punctual.cli.output.PlanOutput;
import dev.punctual.cli.output.ProgressDisplay;
import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code solve} command, which plans a problem and writes the plan. */
@Command(
        name = "solve",
        description = "Plan a problem. Ctrl-C stops early and writes the best plan so far.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class SolveCommand implements Callable<Integer> {
    private final PrintStream err;

    @Option(names = "--seconds", paramLabel = "N", description = "The time limit (default 10).")
    @Nullable
    Double seconds;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "An iteration limit instead of the time limit, which makes a run repeatable.")
    @Nullable
    Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: all processors).")
    @Nullable
    Integer threads;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "alns (the default), sampling, or exact, which proves a bound.")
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

    public SolveCommand(PrintStream out, PrintStream err) {
        output = new PlanOutput(out, err);
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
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
        try (CommandThreads pool = new CommandThreads(problem.options().threads());
                ProgressDisplay terminal = new ProgressDisplay(err, quiet)) {
            Planner planner = pool.planner(arguments.roads.maps());
            output.write(arguments.annotate(planner.solve(problem, start, terminal)), planner, problem);
        }
        return 0;
    }
}

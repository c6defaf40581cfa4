package dev.punctual.cli.command;

import dev.punctual.cli.CommandThreads;
import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.arguments.ProblemArguments;
import dev.punctual.cli.output.PlanOutput;
import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.planning.Planner;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code evaluate} command, which gives the risks and violations of routes that the user supplies. */
@Command(
        name = "evaluate",
        description = "Give the risk figures of a plan, and the rules that it breaks.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class EvaluateCommand implements Callable<Integer> {

    @Mixin
    ProblemArguments arguments = new ProblemArguments();

    @Parameters(
            index = "1",
            paramLabel = "PLAN.json",
            description = "Needs only routes[].shiftId and routes[].visits[].requestId.")
    @Nullable
    Path planFile;

    @Mixin
    PlanOutput output;

    public EvaluateCommand(PrintStream out, PrintStream err) {
        output = new PlanOutput(out, err);
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
        output.check(inputs);
        List<Assignment> routes = inputs.plan(planFile);
        Problem problem = arguments.read(inputs, Options.builder());
        output.check(problem);
        try (CommandThreads pool = new CommandThreads(problem.options().threads())) {
            Planner planner = pool.planner(arguments.roads.maps());
            output.write(arguments.annotate(planner.evaluate(problem, inputs.require(routes))), planner, problem);
        }
        return 0;
    }
}

package dev.punctual.cli.command;

import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.output.Output;
import dev.punctual.format.Dataset;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.generator.Demo;
import dev.punctual.format.generator.Generator;
import dev.punctual.format.generator.Recipe;
import java.io.IOException;
import java.io.PrintStream;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code generate} command, which writes a made-up problem as JSON. */
@Command(
        name = "generate",
        description = "Make a problem by the recipe of Marshall and Tankayev, or the demo.",
        sortOptions = false,
        abbreviateSynopsis = true,
        showDefaultValues = true)
public final class GenerateCommand implements Callable<Integer> {
    @Option(names = "--requests", paramLabel = "N", description = "How many requests.")
    int requests = 100;

    @Option(names = "--technicians", paramLabel = "N", description = "How many technicians.")
    int technicians = 7;

    @Option(names = "--days", paramLabel = "N", description = "Consecutive days with shifts.")
    int days = 5;

    @Option(names = "--variance", paramLabel = "low|high", description = "How uncertain durations are.")
    Recipe.Variance variance = Recipe.Variance.HIGH;

    @Option(names = "--windows", paramLabel = "easy|hard", description = "Mostly long windows, or mostly short.")
    Recipe.Windows windows = Recipe.Windows.HARD;

    @Option(names = "--area", paramLabel = "urban|rural|mixed", description = "Where the requests are.")
    Recipe.Area area = Recipe.Area.MIXED;

    @Option(
            names = "--shapes",
            paramLabel = "simple|moderate|complex",
            description = "The mix of duration" + " distributions.")
    Recipe.Shapes shapes = Recipe.Shapes.MODERATE;

    @Option(
            names = "--by-service-type",
            description = "A duration for each service type, not for each technician and request.")
    boolean byServiceType;

    @Option(names = "--first-date", paramLabel = "DATE", description = "The first day.")
    LocalDate firstDate = LocalDate.of(2027, 1, 11);

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same problem.")
    long seed = 1;

    @Option(names = "--demo", description = "The server's demo week, which depends on --first-date alone.")
    boolean demo;

    @Mixin
    Output output;

    public GenerateCommand(PrintStream out) {
        output = new Output(out);
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
        output.check(inputs);
        Recipe recipe = inputs.require(inputs.flags(() -> new Recipe(
                requests, technicians, days, variance, windows, area, shapes, byServiceType, firstDate, seed)));
        output.write(ProblemJson.write(demo ? Demo.week(firstDate) : Dataset.of(Generator.generate(recipe))));
        return 0;
    }
}

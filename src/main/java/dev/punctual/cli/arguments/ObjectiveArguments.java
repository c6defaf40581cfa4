package dev.punctual.cli.arguments;

import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.Upload;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Penalty;
import dev.punctual.model.Scenario;
import dev.punctual.travel.Travel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for planning over past days, or against a worst case. */
final class ObjectiveArguments {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "expected (the default), scenarios or robust. --scenarios implies scenarios;"
                    + " --alpha and --beta imply robust.")
    Options.@Nullable Objective objective;

    @Option(names = "--scenarios", paramLabel = "FILE", description = "Past days, as a table or in JSON.")
    @Nullable
    Path scenarios;

    @Option(
            names = "--penalty",
            paramLabel = "SHAPE",
            description = "The cost of lateness in a scenario: linear (the default), quadratic, or minutes:cost"
                    + " points such as 15:15,30:60.")
    @Nullable
    String penalty;

    @Option(
            names = "--held-out",
            paramLabel = "N",
            description = "Keep the last N scenarios from the search, and report on them.")
    @Nullable
    Integer heldOut;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The share of their deviations by which a route's jobs may overrun together (default 0.5).")
    @Nullable
    Double alpha;

    @Option(
            names = "--beta",
            paramLabel = "B",
            description = "The cost of a minute late in the worst case; driving costs 1 - B (default 0.9).")
    @Nullable
    Double beta;

    void addTo(Options.Builder flags, CommandInputs inputs) {
        String shape = penalty;
        Options.Objective implied = scenarios != null
                ? Options.Objective.SCENARIOS
                : alpha != null || beta != null ? Options.Objective.ROBUST : null;
        flags.objective(objective != null ? objective : implied)
                .penalty(shape == null ? null : inputs.flag("--penalty", () -> penalty(shape)))
                .heldOut(heldOut)
                .alpha(alpha)
                .beta(beta);
    }

    private static Penalty penalty(String shape) {
        if (shape.equals("linear") || shape.equals("quadratic")) {
            return shape.equals("linear") ? Penalty.LINEAR : Penalty.QUADRATIC;
        }
        List<Penalty.Point> points = new ArrayList<>();
        for (String point : shape.split(",", -1)) {
            if (!point.matches("\\d+(\\.\\d+)?:\\d+(\\.\\d+)?")) {
                throw new InvalidInputException(
                        "", "must be linear, quadratic, or points such as 15:15,30:60, not '" + shape + "'");
            }
            String[] parts = point.split(":", -1);
            points.add(new Penalty.Point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
        }
        return new Penalty(Penalty.Type.PIECEWISE, points);
    }

    @Nullable
    List<Scenario> scenarios(CommandInputs inputs, FileOptions reading, List<String> warnings) {
        FileOptions options = new FileOptions(
                reading.timeZone(),
                reading.dateOrder(),
                reading.decimalMark(),
                FileOptions.TableKind.SCENARIOS,
                reading.columns());
        return inputs.file(scenarios, path -> {
            Upload upload = ProblemFiles.read(path, options);
            List<Scenario> days =
                    upload.accept(() -> Travel.DEFAULT, data -> {}).scenarios();
            warnings.addAll(upload.warnings());
            return days;
        });
    }
}

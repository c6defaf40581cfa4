package dev.punctual.cli.command;

import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.arguments.FileArguments;
import dev.punctual.cli.output.Output;
import dev.punctual.distribution.fit.Fit;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.export.FitChart;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.options.FitJson;
import dev.punctual.format.table.record.DurationColumn;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code fit} command, which learns a distribution from one column of recorded durations. */
@Command(
        name = "fit",
        description = "Learn a duration distribution from recorded durations.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class FitCommand implements Callable<Integer> {
    private static final int MOST_ROWS_LISTED = 100;

    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "FILE", description = "A CSV file or workbook.")
    @Nullable
    Path file;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of durations (default: the one named like a duration, else the time"
                    + " from start to end, else the first with numbers).")
    @Nullable
    String column;

    @Option(
            names = "--unit",
            paramLabel = "NAME",
            description = "seconds, minutes or hours (default: as the column's name says, else minutes).")
    DurationColumn.@Nullable Unit unit;

    @Option(
            names = "--method",
            paramLabel = "em|moments",
            description = "Fit by expectation-maximisation, or" + " by matching moments (default em).")
    Fit.Method method = FitOptions.DEFAULT.method();

    @Option(
            names = "--max-phases",
            paramLabel = "N",
            description = "The most phases that the distribution" + " may have (default ${DEFAULT-VALUE}).")
    int maxPhases = FitOptions.DEFAULT.maxPhases();

    @Option(
            names = "--max-minutes",
            paramLabel = "M",
            description = "Set longer records aside (default: from the records).")
    @Nullable
    Double maxMinutes;

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the histogram and the density here.")
    @Nullable
    Path svg;

    @Mixin
    FileArguments files = new FileArguments();

    @Mixin
    Output output;

    public FitCommand(PrintStream out, PrintStream err) {
        output = new Output(out);
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
        output.check(inputs);
        Output.check(inputs, svg);
        FitOptions options = inputs.flags(() -> new FitOptions(method, maxPhases, maxMinutes));
        FileOptions reading = files.options(inputs);
        DurationColumn records = inputs.require(
                inputs.file(file, path -> DurationColumn.read(ProblemFiles.bytes(path), column, unit, reading)));

        Fit fit = Fit.of(records.minutes(), inputs.require(options));
        List<Long> setAside = IntStream.range(0, records.rows().length)
                .filter(index -> records.minutes()[index] > fit.limitMinutes())
                .limit(MOST_ROWS_LISTED)
                .mapToObj(index -> records.rows()[index])
                .toList();
        List<String> warnings = warnings(records, fit);
        output.write(FitJson.write(
                        fit, new JsonBuilder().put("column", records.name()).put("unit", records.unit()))
                .put("setAsideRows", setAside)
                .put("warnings", warnings)
                .build());
        if (svg != null) {
            Output.write(svg, FitChart.svg(records.name(), fit, records.minutes()));
        }
        warnings.forEach(warning -> err.println("warning: " + warning));
        return 0;
    }

    private List<String> warnings(DurationColumn records, Fit fit) {
        List<String> warnings = new ArrayList<>(records.warnings());
        if (fit.setAside() > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%d records above %.0f minutes were set aside, as they may come from a timer left"
                            + " running; --max-minutes moves that limit.",
                    fit.setAside(),
                    fit.limitMinutes()));
        }

        if (fit.method() != method) {
            warnings.add(
                    fit.method() == Fit.Method.CONSTANT
                            ? "All records are equal, so the distribution has no spread."
                            : "There are too few records to show a shape, so the distribution follows their"
                                    + " mean and deviation.");
        }
        return warnings;
    }
}

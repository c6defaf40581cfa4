package dev.punctual.cli.command;

import dev.punctual.cli.CommandThreads;
import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.arguments.RoadArguments;
import dev.punctual.cli.output.Output;
import dev.punctual.cli.output.ProgressDisplay;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TrafficCsv;
import dev.punctual.format.export.MatrixCsv;
import dev.punctual.format.table.travel.MatrixPlaces;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.planning.TravelTable;
import dev.punctual.travel.Location;
import dev.punctual.travel.StraightLine;
import dev.punctual.travel.TrafficProfile;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelSource;
import dev.punctual.travel.WeekCurve;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code matrix} command, which writes the travel times between places as CSV. */
@Command(
        name = "matrix",
        description = "Give the travel times and distances between places.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class MatrixCommand implements Callable<Integer> {
    private final PrintStream err;

    @Parameters(index = "0", paramLabel = "PLACES.csv", description = "A CSV file of id,lat,lon.")
    @Nullable
    Path placesFile;

    @Mixin
    RoadArguments roads = new RoadArguments();

    @Option(names = "--traffic", paramLabel = "FILE", description = "A CSV file of time,factor and optionally day.")
    @Nullable
    Path traffic;

    @Option(
            names = "--day",
            paramLabel = "DAY",
            split = ",",
            description = "Days of the week to leave on, under traffic (default monday), or all.")
    List<String> days = List.of("monday");

    @Option(names = "--step-minutes", paramLabel = "M", description = "Minutes between departures (default 15).")
    int stepMinutes = WeekCurve.SLOT_MINUTES;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    @Mixin
    Output output;

    public MatrixCommand(PrintStream out, PrintStream err) {
        output = new Output(out);
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
        output.check(inputs);
        List<Location> read = inputs.file(placesFile, path -> MatrixPlaces.read(ProblemFiles.bytes(path)));
        TrafficProfile profile = inputs.file(traffic, path -> TrafficCsv.read(ProblemFiles.bytes(path)));
        List<DayOfWeek> chosen = inputs.flag(
                "--day",
                () -> days.equals(List.of("all"))
                        ? List.of(DayOfWeek.values())
                        : days.stream().map(IsoTimes::dayOfWeek).toList());
        int[] departures =
                inputs.flags(() -> TravelTable.departures(Objects.requireNonNullElse(chosen, List.of()), stepMinutes));
        TravelSource source = Objects.requireNonNullElse(roads.source(inputs), StraightLine.DEFAULT);
        List<Location> places = inputs.require(read);
        TravelTable table;
        try (CommandThreads threads = new CommandThreads(null)) {
            table = threads.planner(roads.maps())
                    .matrix(Travel.of(source).withTraffic(profile), places, ProgressDisplay.stagesOnly(err, quiet));
        }
        table.warnings().forEach(warning -> err.println("warning: " + warning));
        if (source instanceof StraightLine) {
            err.println("warning: without --osm or --osrm, these are straight lines");
        }
        output.stream(out ->
                MatrixCsv.write(table, places, table.dependsOnTime() ? inputs.require(departures) : new int[0], out));
        return 0;
    }
}

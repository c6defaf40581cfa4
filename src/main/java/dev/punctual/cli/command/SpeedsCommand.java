package dev.punctual.cli.command;

import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.output.Output;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.SpeedFiles;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.travel.road.SpeedHistory;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code speeds} command, which builds weekly speed profiles from observed speeds. */
@Command(
        name = "speeds",
        description = "Build weekly speed profiles from observed speeds.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class SpeedsCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "OBSERVATIONS.csv",
            description = "A CSV file of road,time and speedKmh or speedMph.")
    @Nullable
    Path observations;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The map's time zone, for times with an offset (default UTC).")
    String timeZone = "UTC";

    @Option(
            names = "--half-life-weeks",
            paramLabel = "W",
            description = "The age at which an observation counts half (default 4).")
    double halfLifeWeeks = SpeedHistory.DEFAULT_HALF_LIFE_WEEKS;

    @Mixin
    Output output;

    public SpeedsCommand(PrintStream out) {
        output = new Output(out);
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
        output.check(inputs);
        inputs.flags(() -> new SpeedHistory(halfLifeWeeks));
        ZoneId zone = inputs.require(inputs.flag("--time-zone", () -> IsoTimes.zone(timeZone)));
        output.write(SpeedFiles.write(inputs.require(inputs.file(
                observations, path -> SpeedFiles.fromObservations(ProblemFiles.bytes(path), zone, halfLifeWeeks)))));
        return 0;
    }
}

package dev.punctual.cli.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.cli.arguments.CommandInputs;
import dev.punctual.cli.arguments.FileArguments;
import dev.punctual.cli.arguments.MeaningArguments;
import dev.punctual.cli.arguments.PlaceArguments;
import dev.punctual.cli.arguments.RoadArguments;
import dev.punctual.cli.output.Output;
import dev.punctual.format.Dataset;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.ProblemJson;
import dev.punctual.format.Upload;
import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.record.RosterJson;
import dev.punctual.format.json.record.TimeOffJson;
import dev.punctual.format.upload.UploadRecords;
import dev.punctual.format.upload.UploadReport;
import dev.punctual.model.Options;
import dev.punctual.travel.Travel;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a file is understood, as a dry run of an import does. The file need not be a whole problem. */
@Command(
        name = "inspect",
        description = "Show how a file is understood: its profile, each column's meaning, and its records.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class InspectCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "INPUT", description = "A table, or a folder, zip or workbook of tables.")
    @Nullable
    Path input;

    @Mixin
    FileArguments files = new FileArguments();

    @Mixin
    MeaningArguments meanings = new MeaningArguments();

    @Mixin
    PlaceArguments places = new PlaceArguments();

    @Option(
            names = "--cache",
            paramLabel = "FOLDER",
            description = "For looked-up addresses (default ~/.cache/punctual).")
    Path cache = RoadArguments.USUAL_CACHE;

    @Mixin
    Output output;

    public InspectCommand(PrintStream out) {
        output = new Output(out);
    }

    @Override
    public Integer call() throws IOException {
        CommandInputs inputs = new CommandInputs();
        output.check(inputs);
        FileOptions reading = meanings.addTo(files.options(inputs), inputs);
        UnaryOperator<Upload> completer = places.completer(inputs, null, cache);
        JsonNode description = inputs.require(inputs.file(
                input, path -> describe(completer.apply(ProblemFiles.read(path, reading)), reading.timeZone())));
        output.write(description);
        return 0;
    }

    private static JsonNode describe(Upload upload, ZoneId zone) {
        Dataset data = upload.accept(() -> Travel.DEFAULT, unchecked -> {});
        UploadRecords records = upload.records();
        ZoneId local = Objects.requireNonNullElse(data.timeZone(), zone);
        ObjectNode json = ProblemJson.write(data.with(local, Options.NONE));
        json.setAll(new JsonBuilder()
                .putAny("rosters", records.rosters, roster -> RosterJson.write(roster, local))
                .putAny("timeOff", records.timeOff, off -> TimeOffJson.write(off, local))
                .build());
        return UploadReport.addTo(
                        new JsonBuilder().put("warnings", upload.warnings()), records, upload.tables(), local, false)
                .put("records", json)
                .build();
    }
}

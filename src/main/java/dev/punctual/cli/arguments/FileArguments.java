package dev.punctual.cli.arguments;

import dev.punctual.format.FileOptions;
import dev.punctual.format.text.IsoTimes;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read what a table leaves ambiguous. */
public final class FileArguments {
    @Option(names = "--time-zone", paramLabel = "ZONE", description = "For local times in tables (default UTC).")
    String timeZone = "UTC";

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read 03/04/2027.")
    FileOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "How to read 1,234 and 1.234.")
    FileOptions.@Nullable DecimalMark decimalMark;

    @Option(
            names = "--columns",
            paramLabel = "TITLE=COLUMN,...",
            description = "Map your own column titles" + " to Punctual's columns.")
    List<String> columns = List.of();

    public FileOptions options(CommandInputs inputs) {
        ZoneId zone = inputs.flag("--time-zone", () -> IsoTimes.zone(timeZone));
        FileOptions options = inputs.flag(
                "--columns",
                () -> new FileOptions(
                        zone == null ? ZoneOffset.UTC : zone,
                        dateOrder,
                        decimalMark,
                        null,
                        columns.isEmpty() ? Map.of() : FileOptions.parseColumns(String.join(",", columns))));
        return options == null ? FileOptions.DEFAULT : options;
    }
}

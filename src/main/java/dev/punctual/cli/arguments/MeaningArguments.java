package dev.punctual.cli.arguments;

import dev.punctual.format.ErpProfile;
import dev.punctual.format.FileOptions;
import dev.punctual.format.ProblemFiles;
import dev.punctual.format.TableMeaning;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Pairs;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what the words in a firm's tables mean. */
public final class MeaningArguments {
    @Option(names = "--statuses", paramLabel = "WORD=STATUS,...", description = "What your own statuses mean.")
    @Nullable
    String statuses;

    @Option(names = "--priorities", paramLabel = "WORD=N,...", description = "What your own priorities mean.")
    @Nullable
    String priorities;

    @Option(names = "--slots", paramLabel = "WORD=FROM-TO,...", description = "The times of AM, PM and your own slots.")
    @Nullable
    String slots;

    @Option(
            names = "--profile",
            paramLabel = "ID|FILE.json",
            description = "The ERP profile, or none (default: tell from the titles).")
    @Nullable
    String profile;

    /** Returns the options with the meaning that these flags give. */
    public FileOptions addTo(FileOptions options, CommandInputs inputs) {
        return new FileOptions(
                options.timeZone(),
                options.dateOrder(),
                options.decimalMark(),
                options.table(),
                options.columns(),
                Objects.requireNonNullElse(meaning(inputs), TableMeaning.DEFAULT));
    }

    private @Nullable TableMeaning meaning(CommandInputs inputs) {
        boolean fromFile = profile != null && profile.endsWith(".json");
        ErpProfile own =
                inputs.file(fromFile ? Path.of(profile) : null, file -> ErpProfile.read(ProblemFiles.bytes(file)));
        String id = own != null ? own.id() : fromFile ? null : profile;
        return inputs.flags(() -> {
            TableMeaning meaning = new TableMeaning(
                    id,
                    pairs("statuses", statuses, Pairs::statuses),
                    pairs("priorities", priorities, Pairs::priorities),
                    pairs("slots", slots, Pairs::slots),
                    false,
                    Stream.ofNullable(own).toList());
            meaning.allowedProfiles();
            return meaning;
        });
    }

    private static <V> Map<String, V> pairs(
            String flag, @Nullable String text, Function<String, Map<String, V>> parser) {
        return text == null ? Map.of() : FaultCollector.under(flag, () -> parser.apply(text));
    }
}

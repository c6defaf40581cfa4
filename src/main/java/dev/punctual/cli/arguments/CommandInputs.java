package dev.punctual.cli.arguments;

import dev.punctual.format.Json;
import dev.punctual.format.PlanJson;
import dev.punctual.format.ProblemFiles;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Assignment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a command's files and flags, so that the faults of all of them are reported together. */
public final class CommandInputs {
    private final List<InputError> errors = new ArrayList<>();

    /** Reads a file. Returns null if no file was given, or if it is refused, in which case its faults are kept. */
    public <T> @Nullable T file(@Nullable Path file, Function<Path, T> reader) {
        if (file == null) {
            return null;
        }
        return attempt(() -> reader.apply(file), path -> path.isEmpty() ? file.toString() : file + ": " + path);
    }

    public @Nullable List<Assignment> plan(@Nullable Path file) {
        return file(file, path -> PlanJson.readAssignments(Json.parse(ProblemFiles.bytes(path))));
    }

    /**
     * Makes a value from flags, and names each fault after its flag: {@code travelWeight} is {@code --travel-weight}.
     */
    public <T> @Nullable T flags(Supplier<@Nullable T> maker) {
        return attempt(
                maker,
                path -> "--"
                        + path.replace("options.", "")
                                .replaceAll("[A-Z]", "-$0")
                                .toLowerCase(Locale.ROOT));
    }

    public <T> @Nullable T flag(String name, Supplier<T> maker) {
        return attempt(maker, path -> name);
    }

    /**
     * Throws with all the faults found so far, if there are any. Otherwise returns the value, which is then not null.
     */
    public <T> T require(@Nullable T value) {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return Objects.requireNonNull(value);
    }

    private <T> @Nullable T attempt(Supplier<@Nullable T> step, UnaryOperator<String> rename) {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            refusal.errors().forEach(error -> errors.add(new InputError(rename.apply(error.path()), error.message())));
            return null;
        }
    }
}

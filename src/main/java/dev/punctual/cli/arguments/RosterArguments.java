package dev.punctual.cli.arguments;

import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the days for which rosters make shifts. */
final class RosterArguments {
    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first day that rosters make shifts for (default: the weeks of the requests).")
    @Nullable
    LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last such day (default: a week from the first).")
    @Nullable
    LocalDate to;

    /** Empty if the flags name none. */
    List<LocalDate> days(CommandInputs inputs) {
        LocalDate first = from;
        LocalDate last = to != null || first == null ? to : first.plusDays(6);
        return Objects.requireNonNullElse(
                inputs.flag("--to", () -> {
                    new Checks()
                            .that(
                                    last == null
                                            || (first != null
                                                    && !last.isBefore(first)
                                                    && last.isBefore(first.plusDays(Limits.MAX_HORIZON_DAYS))),
                                    "",
                                    "must be within a year from --from")
                            .throwIfAny();
                    return first == null || last == null
                            ? List.<LocalDate>of()
                            : first.datesUntil(last.plusDays(1)).toList();
                }),
                List.of());
    }
}

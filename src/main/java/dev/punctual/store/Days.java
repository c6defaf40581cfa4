package dev.punctual.store;

import dev.punctual.input.Checks;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** The days that a list or report is narrowed to, both included. */
public record Days(LocalDate from, LocalDate to) {
    public static final Days ALL = new Days(LocalDate.of(1970, 1, 1), LocalDate.of(2199, 12, 31));

    public Days {
        new Checks()
                .between("from.year", from.getYear(), 1970, 2199)
                .between("to.year", to.getYear(), 1970, 2199)
                .that(!to.isBefore(from), "to", "is before from")
                .throwIfAny();
    }

    public Instant start(ZoneId zone) {
        return from.atStartOfDay(zone).toInstant();
    }

    /** The first instant after them. */
    public Instant end(ZoneId zone) {
        return to.plusDays(1).atStartOfDay(zone).toInstant();
    }
}

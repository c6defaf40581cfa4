package dev.punctual.schedule;

import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of days in the territory's zone, both ends included. */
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

    public static Days of(LocalDate day) {
        return new Days(day, day);
    }

    public boolean contain(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** These, that day, and those between. */
    public Days including(LocalDate day) {
        return new Days(day.isBefore(from) ? day : from, day.isAfter(to) ? day : to);
    }

    /** With so many more days at each end, as far as there are any. */
    public Days widened(int days) {
        return new Days(
                Collections.max(List.of(ALL.from, from.minusDays(days))),
                Collections.min(List.of(ALL.to, to.plusDays(days))));
    }

    public Stream<LocalDate> stream() {
        return from.datesUntil(to.plusDays(1));
    }

    /** Whether one plan can hold them. */
    public boolean fitOnePlan() {
        return ChronoUnit.DAYS.between(from, to) < Limits.MAX_HORIZON_DAYS;
    }

    /** The first of them, as many as one plan can hold. */
    public Days limitedToOnePlan() {
        return fitOnePlan() ? this : new Days(from, from.plusDays(Limits.MAX_HORIZON_DAYS - 1));
    }

    /** These days, unless they are too many for one plan. */
    public Days checkedForOnePlan() {
        new Checks()
                .that(fitOnePlan(), "to", "must be less than " + Limits.MAX_HORIZON_DAYS + " days after from")
                .throwIfAny();
        return this;
    }
}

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
public record DayRange(LocalDate from, LocalDate to) {
    public static final DayRange ALL = new DayRange(LocalDate.of(1970, 1, 1), LocalDate.of(2199, 12, 31));

    public DayRange {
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

    public static DayRange of(LocalDate day) {
        return new DayRange(day, day);
    }

    public boolean contain(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** These, that day, and those between. */
    public DayRange including(LocalDate day) {
        return new DayRange(day.isBefore(from) ? day : from, day.isAfter(to) ? day : to);
    }

    /** With so many more days at each end, as far as there are any. */
    public DayRange widened(int days) {
        return new DayRange(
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
    public DayRange limitedToOnePlan() {
        return fitOnePlan() ? this : new DayRange(from, from.plusDays(Limits.MAX_HORIZON_DAYS - 1));
    }

    /** These days, unless they are too many for one plan. */
    public DayRange checkedForOnePlan() {
        new Checks()
                .that(fitOnePlan(), "to", "must be less than " + Limits.MAX_HORIZON_DAYS + " days after from")
                .throwIfAny();
        return this;
    }
}

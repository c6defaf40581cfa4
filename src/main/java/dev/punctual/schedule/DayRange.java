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
    /** Every day that the schedule supports. It also stands for a range that the caller left open. */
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

    /** The midnight that ends the last day. */
    public Instant end(ZoneId zone) {
        return to.plusDays(1).atStartOfDay(zone).toInstant();
    }

    public static DayRange of(LocalDate day) {
        return new DayRange(day, day);
    }

    public boolean contain(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** The smallest range that covers both this range and the given day. */
    public DayRange including(LocalDate day) {
        return new DayRange(day.isBefore(from) ? day : from, day.isAfter(to) ? day : to);
    }

    /** This range with extra days at each end, but no wider than {@link #ALL}. */
    public DayRange widened(int days) {
        return new DayRange(
                Collections.max(List.of(ALL.from, from.minusDays(days))),
                Collections.min(List.of(ALL.to, to.plusDays(days))));
    }

    public Stream<LocalDate> stream() {
        return from.datesUntil(to.plusDays(1));
    }

    /** Whether the range is short enough for one plan. */
    public boolean fitOnePlan() {
        return ChronoUnit.DAYS.between(from, to) < Limits.MAX_HORIZON_DAYS;
    }

    /** This range, cut off at the end if it is too long for one plan. */
    public DayRange limitedToOnePlan() {
        return fitOnePlan() ? this : new DayRange(from, from.plusDays(Limits.MAX_HORIZON_DAYS - 1));
    }

    /** Returns this range, or refuses it as bad input if it is too long for one plan. */
    public DayRange checkedForOnePlan() {
        new Checks()
                .that(fitOnePlan(), "to", "must be less than " + Limits.MAX_HORIZON_DAYS + " days after from")
                .throwIfAny();
        return this;
    }
}

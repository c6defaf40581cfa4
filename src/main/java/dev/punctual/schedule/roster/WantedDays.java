package dev.punctual.schedule.roster;

import dev.punctual.model.Limits;
import dev.punctual.model.Shift;
import dev.punctual.model.roster.RosterShifts;
import dev.punctual.schedule.DayRange;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The days for which shifts are wanted.
 *
 * @param mostWorked how many days with shifts are enough, counted from the first
 */
public record WantedDays(NavigableSet<LocalDate> days, int mostWorked) {
    /** For how many days, beginning with today, the shifts are kept ready. */
    private static final int DAYS_KEPT_READY = 28;

    public static WantedDays of(Stream<LocalDate> days) {
        return new WantedDays(days.collect(Collectors.toCollection(TreeSet::new)), Integer.MAX_VALUE);
    }

    /** The days that a customer's enquiry or booking asks for. Those more than a year ahead are left out. */
    public static WantedDays askedFor(LocalDate first, Predicate<LocalDate> asked, LocalDate today, int mostWorked) {
        LocalDate last = today.plusDays(Limits.MAX_HORIZON_DAYS);
        Stream<LocalDate> days = Stream.iterate(first, day -> !day.isAfter(last), day -> day.plusDays(1));
        return new WantedDays(of(days.filter(asked)).days, mostWorked);
    }

    /** The days on which the shifts are kept ready, whether or not anything has asked for them. */
    public static DayRange keptReady(LocalDate today) {
        return new DayRange(today, today.plusDays(DAYS_KEPT_READY - 1));
    }

    /** The shifts that the rosters call for on these days, in order of day. */
    public List<Shift> shifts(RosterShifts rosters) {
        return days.stream()
                .map(rosters::on)
                .filter(shifts -> !shifts.isEmpty())
                .limit(mostWorked)
                .flatMap(List::stream)
                .toList();
    }
}

package dev.punctual.format.upload;

import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.roster.RosterShifts;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.travel.Location;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses the days for which an upload's rosters make shifts when nobody has named any. */
public final class RosterDays {
    /** A backlog may have windows months away, and shifts for all of those weeks would only slow the search. */
    private static final int MOST_WEEKS = 5;

    private RosterDays() {}

    /**
     * The whole weeks, from Monday to Sunday, in which the windows of open requests open. Empty if no window has a
     * date.
     */
    public static List<LocalDate> around(List<Request> requests, ZoneId zone) {
        // A window that is only a deadline opens in 1970, and its end stands for it.
        List<LocalDate> days = requests.stream()
                .filter(Request::isToPlan)
                .flatMap(request -> RequestWindows.dates(request).stream())
                .map(window -> LocalDate.ofInstant(window.earliestStart(), zone).getYear() > 1970
                        ? window.earliestStart()
                        : window.latestStart())
                .map(time -> LocalDate.ofInstant(time, zone))
                .sorted()
                .toList();
        if (days.isEmpty()) {
            return days;
        }
        LocalDate monday = days.get(0).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        LocalDate end = days.get(days.size() - 1).with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return monday.datesUntil(end).limit(7L * MOST_WEEKS).toList();
    }

    /**
     * The shifts that the rosters make on these days. A technician's dated shift takes the place of their rostered ones
     * on its day.
     */
    public static List<Shift> shifts(
            UploadRecords records, List<LocalDate> days, ZoneId zone, @Nullable Location startPlace) {
        RosterShifts rosters = new RosterShifts(records.rosters, records.timeOff, zone, startPlace);
        Function<Shift, String> key = shift -> LocalDate.ofInstant(shift.start(), zone) + shift.technicianId();
        Set<String> taken = records.shifts.stream().map(key).collect(Collectors.toSet());
        return days.stream()
                .flatMap(day -> rosters.on(day).stream())
                .filter(shift -> !taken.contains(key.apply(shift)))
                .toList();
    }
}

package dev.punctual.planning.progress;

import dev.punctual.model.Break;
import dev.punctual.model.PlannedBreak;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.planning.time.Instants;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** Works out which breaks a technician has had. Nobody reports them, so they are read from the gaps between jobs. */
public final class BreaksTaken {
    private final Shift shift;
    private final List<Due> due = new ArrayList<>();
    private final List<PlannedBreak> taken = new ArrayList<>();

    private record Due(Break rest, Window.Dated window) {}

    BreaksTaken(Shift shift, ZoneId zone) {
        this.shift = shift;
        List<LocalDate> dates = LocalDate.ofInstant(shift.start(), zone)
                .minusDays(1)
                .datesUntil(LocalDate.ofInstant(shift.end(), zone).plusDays(1))
                .toList();
        shift.breaks()
                .forEach(rest -> rest.window()
                        .on(dates, zone)
                        .filter(shift::meets)
                        .forEach(window -> due.add(new Due(rest, window))));
        due.sort(Comparator.comparing(each -> each.window.latestStart()));
    }

    /**
     * Counts a break as taken in a gap between jobs, if at least half the break fits between its earliest possible
     * start and the end of the gap.
     */
    void readGap(Instant from, Instant until, int afterVisits) {
        take(from, afterVisits, (start, minutes) -> Instants.minutes(start, until) >= minutes / 2);
    }

    /**
     * Assumes that the break which the plan has next was taken, if it could have begun by now. Returns when the
     * technician is free again.
     */
    Instant presume(Instant from, Instant now, int afterVisits) {
        return take(from, afterVisits, (start, minutes) -> !start.isAfter(now));
    }

    private Instant take(Instant from, int afterVisits, BiPredicate<Instant, Double> fits) {
        for (Due next : due) {
            Instant start = Instants.later(from, next.window.earliestStart());
            double minutes = next.rest.minutes();
            if (!start.isAfter(next.window.latestStart()) && fits.test(start, minutes)) {
                due.remove(next);
                taken.add(new PlannedBreak(afterVisits, minutes, 0, 0, Instants.certain(start)));
                return Instants.plus(start, minutes);
            }
        }
        return from;
    }

    public List<PlannedBreak> taken() {
        return taken;
    }

    /** Returns the shift's breaks that are still to be taken. */
    public List<Break> left() {
        return shift.breaks().stream()
                .filter(rest -> due.stream().anyMatch(next -> next.rest.equals(rest)))
                .toList();
    }
}

package dev.punctual.schedule.roster;

import dev.punctual.input.Checks;
import dev.punctual.model.roster.Roster;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Checks that a roster's own shifts leave room for each other, also from the end of its cycle into the next. */
final class RosterOverlaps {
    private static final int MOST_SHIFTS_A_DAY = 12;

    /** A line of hours on one day of the first cycle. */
    private record Stretch(int line, int day, LocalDateTime start, LocalDateTime end) {}

    private RosterOverlaps() {}

    /** Notes the first fault only, because the same one tends to repeat on every day. */
    static void check(Checks checks, String path, Roster roster) {
        List<Stretch> stretches = stretches(roster);
        for (int index = 0; index < stretches.size(); index++) {
            Stretch one = stretches.get(index);
            if (index >= MOST_SHIFTS_A_DAY
                    && stretches.get(index - MOST_SHIFTS_A_DAY).day() == one.day()) {
                checks.fail(path + ".hours", "has more than " + MOST_SHIFTS_A_DAY + " shifts on " + name(roster, one));
                return;
            }
            boolean last = index == stretches.size() - 1;
            Stretch next = stretches.get(last ? 0 : index + 1);
            if (one.end().isAfter(next.start().plusDays(last ? roster.cycleDays() : 0))) {
                checks.fail(
                        path + ".hours[" + next.line() + "]",
                        "starts at " + next.start().toLocalTime() + " on " + name(roster, next)
                                + ", and so overlaps the shift from "
                                + one.start().toLocalTime() + " to "
                                + one.end().toLocalTime() + " that starts on " + name(roster, one));
                return;
            }
        }
    }

    private static List<Stretch> stretches(Roster roster) {
        List<Stretch> stretches = new ArrayList<>();
        for (int line = 0; line < roster.hours().size(); line++) {
            Roster.Hours hours = roster.hours().get(line);
            for (int day : hours.days()) {
                LocalDate date = roster.cycleStart().plusDays(day - 1L);
                LocalDate lastDate = hours.end().isAfter(hours.start()) ? date : date.plusDays(1);
                stretches.add(new Stretch(line, day, date.atTime(hours.start()), lastDate.atTime(hours.end())));
            }
        }
        stretches.sort(Comparator.comparing(Stretch::start));
        return stretches;
    }

    private static String name(Roster roster, Stretch stretch) {
        return roster.cycleDays() == 7
                ? stretch.start().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                : "day " + stretch.day();
    }
}

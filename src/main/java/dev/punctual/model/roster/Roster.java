package dev.punctual.model.roster;

import dev.punctual.input.Checks;
import dev.punctual.model.Limits;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One technician's repeating working hours. The pattern is a cycle of days, which is a week unless it rotates.
 *
 * @param cycleDays the length of the cycle: 7 for a week, 14 for alternating weeks, 8 for four days on and four off
 * @param cycleStart any date that is day 1 of the cycle
 * @param firstDate the first day on which the roster applies; absent if it always has
 * @param lastDate the last such day; absent if it has no end
 */
public record Roster(
        String technicianId,
        int cycleDays,
        LocalDate cycleStart,
        @Nullable LocalDate firstDate,
        @Nullable LocalDate lastDate,
        List<Hours> hours) {
    /** The start of a weekly cycle, so that its days 1 to 7 are Monday to Sunday. */
    public static final LocalDate A_MONDAY = LocalDate.of(2024, 1, 1);

    private static final int MAX_LINES = 1000;

    public Roster {
        hours = List.copyOf(hours);
        new Checks()
                .text("technicianId", technicianId)
                .between("cycleDays", cycleDays, 1, Limits.MAX_HORIZON_DAYS)
                .between("cycleStart.year", cycleStart.getYear(), 1970, 2199)
                .between("firstDate.year", firstDate == null ? null : firstDate.getYear(), 1970, 9999)
                .between("lastDate.year", lastDate == null ? null : lastDate.getYear(), 1970, 9999)
                .that(hours.size() <= MAX_LINES, "hours", "must have at most " + MAX_LINES + " lines")
                .that(
                        firstDate == null || lastDate == null || !lastDate.isBefore(firstDate),
                        "lastDate",
                        "is before firstDate")
                .that(
                        hours.stream()
                                .flatMap(line -> line.days().stream())
                                .allMatch(day -> day >= 1 && day <= cycleDays),
                        "days",
                        "must be from 1 to " + cycleDays + ", the length of the cycle")
                .throwIfAny();
    }

    /**
     * A shift that is worked on some days of the cycle.
     *
     * @param days the days of the cycle, counted from 1
     * @param end on the next day if it is not after the start
     * @param from absent if the shift starts at the territory's start place
     * @param terms a shift with the optional fields that every such shift gets, such as daily breaks and caps. Its
     *     id, technician, times and start place are the placeholders of {@link #blankTerms}
     */
    public record Hours(
            Set<Integer> days,
            LocalTime start,
            LocalTime end,
            @Nullable Location from,
            Shift terms) {
        public Hours {
            start = start.withNano(0);
            end = end.withNano(0);
            days = Collections.unmodifiableSet(new TreeSet<>(days));
            new Checks()
                    .that(!days.isEmpty(), "days", "must name at least one day")
                    .that(terms.absences().isEmpty(), "absences", "cannot repeat; enter time off, or edit one shift")
                    .that(
                            terms.breaks().stream().noneMatch(rest -> rest.window() instanceof Window.Dated),
                            "breaks",
                            "must have times of day without dates, such as 12:00, because they repeat")
                    .throwIfAny();
        }

        /** A builder for the terms, with placeholders in the fields that each shift gets from the roster. */
        public static Shift.Builder blankTerms() {
            return Shift.builder("?", "?", Instant.EPOCH, Instant.EPOCH.plusSeconds(1), Location.named("?"));
        }
    }
}

package dev.punctual.model.roster;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Shift;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the shifts that some rosters call for.
 *
 * @param startPlace where a shift starts if its roster names no place
 */
public record RosterShifts(
        List<Roster> rosters,
        List<TimeOff> timeOff,
        ZoneId zone,
        @Nullable Location startPlace) {
    /**
     * The id of a technician's shift with this number on a day, counted from 1. It is the technician and the date, and a
     * second shift has {@code -2} appended, just as in a table of shifts.
     */
    public static String id(String technicianId, LocalDate day, int number) {
        return technicianId + "-" + day + (number == 1 ? "" : "-" + number);
    }

    /** Returns the shifts that start on one day. */
    public List<Shift> on(LocalDate day) {
        List<Shift> shifts = new ArrayList<>();
        for (Roster roster : rosters) {
            int count = 0;
            for (Roster.Hours hours : hoursOn(roster, day)) {
                if (!end(hours, day).isAfter(start(hours, day))) {
                    // The clocks go forward on this day, and skip the whole of the shift.
                    continue;
                }
                count++;
                shifts.add(shift(id(roster.technicianId(), day, count), roster.technicianId(), hours, day));
            }
        }
        return shifts;
    }

    private List<Roster.Hours> hoursOn(Roster roster, LocalDate day) {
        if ((roster.firstDate() != null && day.isBefore(roster.firstDate()))
                || (roster.lastDate() != null && day.isAfter(roster.lastDate()))
                || timeOff.stream().anyMatch(off -> off.covers(roster.technicianId(), day))) {
            return List.of();
        }
        int dayOfCycle = 1 + Math.floorMod(ChronoUnit.DAYS.between(roster.cycleStart(), day), roster.cycleDays());
        return roster.hours().stream()
                .filter(hours -> hours.days().contains(dayOfCycle))
                .sorted(Comparator.comparing(Roster.Hours::start))
                .toList();
    }

    private Shift shift(String id, String technicianId, Roster.Hours hours, LocalDate day) {
        Location from = hours.from() != null ? hours.from() : startPlace;
        if (from == null) {
            throw new InvalidInputException(
                    "rosters[id=" + technicianId + "].from",
                    "is required, as there is no startPlace to stand in for it");
        }
        return hours.terms().toBuilder(id, technicianId, start(hours, day), end(hours, day), from)
                .build();
    }

    private Instant start(Roster.Hours hours, LocalDate day) {
        return day.atTime(hours.start()).atZone(zone).toInstant();
    }

    private Instant end(Roster.Hours hours, LocalDate day) {
        LocalDate lastDay = hours.end().isAfter(hours.start()) ? day : day.plusDays(1);
        return lastDay.atTime(hours.end()).atZone(zone).toInstant();
    }
}

package dev.punctual.schedule.roster;

import dev.punctual.model.Shift;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Decides what rosters may do to the stored shifts. A roster changes only the shifts that it made, that nobody has
 * touched, and that have not begun.
 */
public final class RosterPolicy {
    private final ShiftOrigins origins;
    private final Instant now;

    private record WorkingDay(String technicianId, LocalDate day) {}

    public RosterPolicy(ShiftOrigins origins, Instant now) {
        this.origins = origins;
        this.now = now;
    }

    /** Picks those of the rostered shifts that have yet to be made, also on days that are past. */
    public ShiftChanges missing(List<Shift> rostered) {
        return new ShiftChanges(fitting(rostered, Set.of()), Set.of());
    }

    /**
     * Brings some days into line with the rosters.
     *
     * @param rostered all the shifts that the rosters call for on these days
     */
    public ShiftChanges update(List<Shift> rostered, Set<LocalDate> days, Function<Shift, String> digest) {
        Map<String, String> replaceable = origins.stored().stream()
                .filter(shift ->
                        origins.isUntouched(shift) && !hasBegun(shift) && days.contains(origins.rosteredDay(shift)))
                .collect(Collectors.toMap(StoredShift::id, StoredShift::digest));
        List<Shift> wanted = fitting(rostered, replaceable.keySet());
        Set<String> removed = new HashSet<>(replaceable.keySet());
        wanted.forEach(shift -> removed.remove(shift.id()));
        return new ShiftChanges(
                wanted.stream()
                        .filter(shift -> !digest.apply(shift).equals(replaceable.get(shift.id())))
                        .toList(),
                removed);
    }

    /** Picks the rostered shifts for which there is room, if all stored shifts but the replaceable ones stay. */
    private List<Shift> fitting(List<Shift> rostered, Set<String> replaceable) {
        Set<String> usedIds = new HashSet<>();
        Set<WorkingDay> takenOver = new HashSet<>();
        Map<String, List<StoredShift>> busy = new HashMap<>();
        for (StoredShift shift : origins.stored()) {
            if (!replaceable.contains(shift.id())) {
                usedIds.add(shift.id());
                busy.computeIfAbsent(shift.technicianId(), id -> new ArrayList<>())
                        .add(shift);
                if (!origins.isUntouched(shift)
                        && origins.takesOverItsDay(shift.id(), shift.technicianId(), shift.start())) {
                    takenOver.add(new WorkingDay(shift.technicianId(), origins.dayOf(shift.start())));
                }
            }
        }
        List<Shift> fitting = new ArrayList<>();
        for (Shift shift : rostered) {
            List<StoredShift> others = busy.computeIfAbsent(shift.technicianId(), id -> new ArrayList<>());
            if ((replaceable.contains(shift.id()) || !origins.wasMade(shift.id()))
                    && !takenOver.contains(new WorkingDay(shift.technicianId(), origins.dayOf(shift.start())))
                    && others.stream().noneMatch(other -> other.overlaps(shift))
                    && usedIds.add(shift.id())) {
                fitting.add(shift);
                others.add(new StoredShift(shift.id(), shift.technicianId(), shift.start(), shift.end(), ""));
            }
        }
        return fitting;
    }

    /**
     * Finds the untouched shifts that must go before these shifts, which a person gave, are stored. A shift that has
     * begun goes only if it overlaps one of them, so that adding a call-out in the evening does not undo the day.
     */
    public ShiftChanges makeWayFor(List<Shift> dated) {
        Set<String> replaced = dated.stream().map(Shift::id).collect(Collectors.toSet());
        Map<String, List<Shift>> byTechnician = dated.stream().collect(Collectors.groupingBy(Shift::technicianId));
        return new ShiftChanges(
                List.of(),
                origins.stored().stream()
                        .filter(shift -> origins.isUntouched(shift) && !replaced.contains(shift.id()))
                        .filter(shift -> byTechnician.getOrDefault(shift.technicianId(), List.of()).stream()
                                .anyMatch(given -> givesWay(shift, given)))
                        .map(StoredShift::id)
                        .collect(Collectors.toSet()));
    }

    private boolean givesWay(StoredShift shift, Shift given) {
        return shift.overlaps(given)
                || (!hasBegun(shift)
                        && origins.rosteredDay(shift).equals(origins.dayOf(given.start()))
                        && origins.takesOverItsDay(given.id(), given.technicianId(), given.start()));
    }

    private boolean hasBegun(StoredShift shift) {
        return !shift.start().isAfter(now);
    }
}

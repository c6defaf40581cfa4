package dev.punctual.schedule.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The stored shifts of some days, and which of them a roster made. */
public final class ShiftOrigins {
    private final List<StoredShift> stored;
    private final Map<String, MadeShift> made;
    private final ZoneId zone;

    public ShiftOrigins(List<StoredShift> stored, List<MadeShift> made, ZoneId zone) {
        this.stored = stored;
        this.made = made.stream().collect(Collectors.toMap(MadeShift::id, note -> note));
        this.zone = zone;
    }

    List<StoredShift> stored() {
        return stored;
    }

    /** Whether a roster has made a shift with this id, whatever has become of it since. */
    boolean wasMade(String id) {
        return made.containsKey(id);
    }

    /** Whether a roster made the shift, and it is still as it was made. */
    boolean isUntouched(StoredShift shift) {
        MadeShift note = made.get(shift.id());
        return note != null && note.digest().equals(shift.digest());
    }

    /** The day for which an untouched shift was made. That differs from its start only if the zone has changed. */
    LocalDate rosteredDay(StoredShift shift) {
        MadeShift note = made.get(shift.id());
        return note == null ? dayOf(shift.start()) : note.day();
    }

    /**
     * Whether a shift that a person gave takes the place of the technician's rostered ones on its day. An edit of a
     * rostered shift does not, unless it moves the shift to another day or technician.
     */
    boolean takesOverItsDay(String id, String technicianId, Instant start) {
        MadeShift note = made.get(id);
        return note == null
                || !note.technicianId().equals(technicianId)
                || !note.day().equals(dayOf(start));
    }

    LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, zone);
    }
}

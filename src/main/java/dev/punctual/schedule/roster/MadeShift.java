package dev.punctual.schedule.roster;

import dev.punctual.model.Shift;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;

/**
 * The note that a roster has made a shift. It stays when the shift is edited or deleted by hand, which is how the
 * roster knows to leave that shift alone.
 *
 * @param digest the digest of the shift as it was made
 */
public record MadeShift(String id, String technicianId, LocalDate day, String digest) {
    public static MadeShift of(Shift shift, ZoneId zone, String digest) {
        return new MadeShift(shift.id(), shift.technicianId(), LocalDate.ofInstant(shift.start(), zone), digest);
    }

    /** The note that keeps a deleted shift from coming back, if it has an id that a roster would give. */
    public static Optional<MadeShift> ofDeleted(Shift shift, ZoneId zone) {
        return Optional.of(of(shift, zone, "")).filter(note -> note.id.startsWith(note.technicianId + "-" + note.day));
    }
}

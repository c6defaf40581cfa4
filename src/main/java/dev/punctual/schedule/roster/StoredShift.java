package dev.punctual.schedule.roster;

import dev.punctual.model.Shift;
import java.time.Instant;

/** The little that rosters need to know of a stored shift. */
public record StoredShift(String id, String technicianId, Instant start, Instant end, String digest) {
    boolean overlaps(Shift other) {
        return start.isBefore(other.end()) && other.start().isBefore(end);
    }
}

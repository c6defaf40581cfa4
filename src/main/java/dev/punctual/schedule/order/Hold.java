package dev.punctual.schedule.order;

import dev.punctual.model.Shift;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * The dispatcher's decision that a request is served by a certain technician on a certain day.
 *
 * @param shiftStart when the chosen shift was to start, which tells this visit from an earlier one that was not
 *     completed
 */
public record Hold(String technicianId, LocalDate day, Instant shiftStart, ArrangementStamp made) {
    public static Hold on(Shift shift, ZoneId zone, ArrangementStamp made) {
        return new Hold(shift.technicianId(), LocalDate.ofInstant(shift.start(), zone), shift.start(), made);
    }
}

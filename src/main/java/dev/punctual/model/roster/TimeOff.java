package dev.punctual.model.roster;

import dev.punctual.input.Checks;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Whole days on which rosters make no shifts, such as a public holiday or someone's leave.
 *
 * @param technicianId absent if everyone is off
 */
public record TimeOff(
        String id,
        @Nullable String technicianId,
        LocalDate firstDate,
        LocalDate lastDate,
        @Nullable String name) {
    public TimeOff {
        new Checks()
                .text("id", id)
                .text("technicianId", technicianId)
                .text("name", name)
                .between("firstDate.year", firstDate.getYear(), 1970, 9999)
                .between("lastDate.year", lastDate.getYear(), 1970, 9999)
                .that(!lastDate.isBefore(firstDate), "lastDate", "is before firstDate")
                .throwIfAny();
    }

    public boolean covers(String technician, LocalDate day) {
        return (technicianId == null || technicianId.equals(technician))
                && !day.isBefore(firstDate)
                && !day.isAfter(lastDate);
    }
}

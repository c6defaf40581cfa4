package dev.punctual.store.record.row;

import dev.punctual.model.roster.TimeOff;
import jakarta.persistence.Entity;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A stored holiday or stretch of leave. */
@Entity(name = "TimeOff")
@SuppressWarnings("NullAway.Init")
public class TimeOffRow extends RecordRow<TimeOff> {
    private @Nullable String technicianId;
    private LocalDate firstDate;
    private LocalDate lastDate;
    private @Nullable String name;

    TimeOffRow() {}

    public TimeOffRow(String territoryId, TimeOff off) {
        super(territoryId, off.id());
        technicianId = off.technicianId();
        firstDate = off.firstDate();
        lastDate = off.lastDate();
        name = off.name();
    }

    @Override
    public TimeOff toModel() {
        return new TimeOff(id(), technicianId, firstDate, lastDate, name);
    }
}

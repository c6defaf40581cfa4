package dev.punctual.store.record.row;

import dev.punctual.model.Absence;
import dev.punctual.model.Break;
import dev.punctual.model.Shift;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.columns.WindowColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored shift, with its breaks and absences. */
@Entity(name = "Shift")
@SuppressWarnings("NullAway.Init")
public class ShiftRow extends RecordRow<Shift> {
    private String technicianId;
    private Instant startsAt;
    private Instant endsAt;
    private LocationColumns from;
    private @Nullable LocationColumns to;
    private boolean openEnd;
    private @Nullable Integer maxVisits;
    private @Nullable Double maxTravelMinutes;
    private @Nullable Double maxDutyMinutes;
    private double fixedCost;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<BreakColumns> breaks;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<AbsenceColumns> absences;

    @ElementCollection
    @MapKeyColumn(name = "kind")
    @Column(name = "amount")
    private Map<String, Double> capacity;

    ShiftRow() {}

    public ShiftRow(String territoryId, Shift shift) {
        super(territoryId, shift.id());
        technicianId = shift.technicianId();
        startsAt = shift.start();
        endsAt = shift.end();
        from = LocationColumns.of(shift.from());
        to = Convert.optional(shift.to(), LocationColumns::of);
        openEnd = shift.openEnd();
        maxVisits = shift.maxVisits();
        maxTravelMinutes = shift.maxTravelMinutes();
        maxDutyMinutes = shift.maxDutyMinutes();
        fixedCost = shift.fixedCost();
        breaks =
                Convert.list(shift.breaks(), rest -> new BreakColumns(WindowColumns.of(rest.window()), rest.minutes()));
        absences = Convert.list(shift.absences(), absence -> new AbsenceColumns(absence.start(), absence.end()));
        capacity = new HashMap<>(shift.capacity());
    }

    @Override
    public Shift toModel() {
        return new Shift(
                id(),
                technicianId,
                startsAt,
                endsAt,
                from.toModel(),
                Convert.optional(to, LocationColumns::toModel),
                openEnd,
                Convert.list(breaks, rest -> new Break(rest.window().toModel(), rest.minutes())),
                Convert.list(absences, absence -> new Absence(absence.startsAt(), absence.endsAt())),
                capacity,
                maxVisits,
                maxTravelMinutes,
                maxDutyMinutes,
                fixedCost);
    }

    /** A break of a shift, as columns. */
    @Embeddable
    record BreakColumns(WindowColumns window, double minutes) {}

    /** An absence within a shift, as columns. */
    @Embeddable
    record AbsenceColumns(Instant startsAt, Instant endsAt) {}
}

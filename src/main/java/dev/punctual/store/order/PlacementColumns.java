package dev.punctual.store.order;

import dev.punctual.model.Window;
import dev.punctual.schedule.order.Placement;
import dev.punctual.store.columns.WindowColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A work order's placement as columns. */
@Embeddable
record PlacementColumns(
        String shiftId,
        String technicianId,
        Instant shiftStart,
        Instant startsAt,
        Instant endsAt,
        @Nullable Instant earliestStart,
        @Nullable Instant latestStart,
        StampColumns made,
        Long revision) {
    static PlacementColumns of(Placement placement) {
        return new PlacementColumns(
                placement.shiftId(),
                placement.technicianId(),
                placement.shiftStart(),
                placement.start(),
                placement.end(),
                Convert.optional(placement.window(), Window.Dated::earliestStart),
                Convert.optional(placement.window(), Window.Dated::latestStart),
                StampColumns.of(placement.made()),
                placement.revision());
    }

    Placement toModel() {
        return new Placement(
                shiftId,
                technicianId,
                shiftStart,
                startsAt,
                endsAt,
                WindowColumns.dated(earliestStart, latestStart),
                made.toModel(),
                revision);
    }
}

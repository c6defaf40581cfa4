package dev.punctual.store.columns;

import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An unassigned request and its reason, as columns. */
@Embeddable
public record UnassignedColumns(
        String requestId,
        @Enumerated(EnumType.STRING) Unassigned.Reason reason,
        String detail,
        @Nullable Instant earliestStart,
        @Nullable Instant latestStart,
        @Nullable String displacedBy) {
    public static UnassignedColumns of(Unassigned left) {
        return new UnassignedColumns(
                left.requestId(),
                left.reason(),
                left.detail(),
                Convert.optional(left.window(), Window.Dated::earliestStart),
                Convert.optional(left.window(), Window.Dated::latestStart),
                left.displacedBy());
    }

    public Unassigned toModel() {
        return new Unassigned(requestId, reason, detail, WindowColumns.dated(earliestStart, latestStart), displacedBy);
    }
}

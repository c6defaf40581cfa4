package dev.punctual.store;

import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Embeddable
record VisitColumns(
        String shiftId,
        String requestId,
        @Nullable Instant earliestStart,
        @Nullable Instant latestStart,
        double lateProbability,
        double expectedLateMinutes,
        double travelMinutes,
        SpreadColumns arrival,
        SpreadColumns start,
        SpreadColumns end) {
    static VisitColumns of(String shiftId, Visit visit) {
        return new VisitColumns(
                shiftId,
                visit.requestId(),
                Convert.optional(visit.window(), Window.Dated::earliestStart),
                Convert.optional(visit.window(), Window.Dated::latestStart),
                visit.lateProbability(),
                visit.expectedLateMinutes(),
                visit.travelMinutes(),
                SpreadColumns.of(visit.arrival()),
                SpreadColumns.of(visit.start()),
                SpreadColumns.of(visit.end()));
    }

    Visit toModel() {
        return new Visit(
                requestId,
                earliestStart == null || latestStart == null ? null : new Window.Dated(earliestStart, latestStart),
                lateProbability,
                expectedLateMinutes,
                travelMinutes,
                arrival.toModel(),
                start.toModel(),
                end.toModel());
    }
}

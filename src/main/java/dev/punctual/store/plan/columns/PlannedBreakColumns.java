package dev.punctual.store.plan.columns;

import dev.punctual.model.PlannedBreak;
import jakarta.persistence.Embeddable;

/** A break on a planned route, as columns. */
@Embeddable
public record PlannedBreakColumns(
        String shiftId,
        int afterVisits,
        double minutes,
        double lateProbability,
        double expectedLateMinutes,
        SpreadColumns start) {
    public static PlannedBreakColumns of(String shiftId, PlannedBreak rest) {
        return new PlannedBreakColumns(
                shiftId,
                rest.afterVisits(),
                rest.minutes(),
                rest.lateProbability(),
                rest.expectedLateMinutes(),
                SpreadColumns.of(rest.start()));
    }

    public PlannedBreak toModel() {
        return new PlannedBreak(afterVisits, minutes, lateProbability, expectedLateMinutes, start.toModel());
    }
}

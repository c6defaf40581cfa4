package dev.punctual.store;

import dev.punctual.model.PlannedBreak;
import jakarta.persistence.Embeddable;

@Embeddable
record PlannedBreakColumns(
        String shiftId,
        int afterVisits,
        double minutes,
        double lateProbability,
        double expectedLateMinutes,
        SpreadColumns start) {
    static PlannedBreakColumns of(String shiftId, PlannedBreak rest) {
        return new PlannedBreakColumns(
                shiftId,
                rest.afterVisits(),
                rest.minutes(),
                rest.lateProbability(),
                rest.expectedLateMinutes(),
                SpreadColumns.of(rest.start()));
    }

    PlannedBreak toModel() {
        return new PlannedBreak(afterVisits, minutes, lateProbability, expectedLateMinutes, start.toModel());
    }
}

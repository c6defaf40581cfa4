package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.UniqueCompletions;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.TextDecoding;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a finished visit from an ERP's export, where the recorded times may include the drive and pauses. */
final class ErpVisitRow {
    private ErpVisitRow() {}

    static void read(Row row, UploadContents contents) {
        Instant start = start(row);
        Instant end = CellValues.instantFrom(row, "end", start);
        Double minutes = minutesWorked(row, start, end);
        String requestId = row.required("requestId", TextDecoding::oneLine, "?");
        String technicianId = contents.completions.shared(row.text("technicianId"));
        String serviceType = contents.completions.shared(row.text("serviceType"));
        row.check();
        if (minutes == null) {
            contents.warn(row, "finished rows that do not say how long the work itself took were not learned from");
            return;
        }
        // A work order can have several visits. The first has the work order's id, as one that the field reports does.
        String id =
                contents.completions.has(requestId) && start != null && !contents.completions.hasStart(requestId, start)
                        ? requestId + "@" + start
                        : requestId;
        contents.completions.add(UniqueCompletions.of(id, requestId, technicianId, serviceType, start, end, minutes));
        contents.sample(id);
    }

    /** The arrival, or else the departure plus the drive. */
    private static @Nullable Instant start(Row row) {
        if (row.has("start")) {
            return CellValues.instant(row, "start", "date");
        }
        Instant departure = CellValues.instant(row, "departure", "date");
        Double drive = CellValues.minutes(row, "travelMinutes");
        return departure == null || drive == null ? null : departure.plusSeconds(Math.round(60 * drive));
    }

    /** Times win over a stated duration, which ERPs do not work out again when someone corrects the times. */
    private static @Nullable Double minutesWorked(Row row, @Nullable Instant start, @Nullable Instant end) {
        double pause = Objects.requireNonNullElse(CellValues.minutes(row, "pauseMinutes"), 0.0);
        if (start != null && end != null) {
            return Math.max(0, Duration.between(start, end).toMillis() / 60_000.0 - pause);
        }
        Double withDrive = CellValues.minutes(row, "minutesWithDrive");
        Double drive = CellValues.minutes(row, "travelMinutes");
        return withDrive != null && drive != null
                ? Double.valueOf(Math.max(0, withDrive - drive - pause))
                : CellValues.length(row);
    }
}

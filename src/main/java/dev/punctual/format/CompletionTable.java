package dev.punctual.format;

import java.time.Instant;
import java.util.stream.Stream;

/** Finished jobs in a table. */
final class CompletionTable {
    static final Layout LAYOUT = new Layout()
            .column("id", "completionid visitid")
            .column("requestId", Cells.REQUEST)
            .column("technicianId", Cells.TECHNICIAN + " completedby assignedto")
            .column("serviceType", Cells.SERVICE_TYPE)
            .column("date", "startdate workdate servicedate day")
            .column(
                    "start",
                    "actualstart actualstarttime started startedat starttime startdatetime workstart begin checkin")
            .column(
                    "end",
                    "actualend actualendtime actualfinish ended endedat endtime enddatetime finished finishedat finish finishtime completed completedat workend checkout")
            .column("endDate", "finishdate")
            .column("minutes", "actualminutes actualduration " + Lengths.MINUTES_SYNONYMS + " timespent")
            .column("hours", "actualhours " + Lengths.HOURS_SYNONYMS)
            .need("requestId", "id", "technicianId and start")
            .need("serviceType", "requestId")
            .need("minutes", "hours", "start and end");

    private CompletionTable() {}

    static void read(Row row, Gathered gathered) {
        Instant start = Cells.instant(row, "start", "date");
        Instant end = row.has("endDate") ? Cells.instant(row, "end", "endDate") : Cells.instantFrom(row, "end", start);
        Double minutes = Cells.length(row);
        String id = row.text("id");
        String requestId = row.text("requestId");
        String technicianId = gathered.completions.shared(row.text("technicianId"));
        String serviceType = gathered.completions.shared(row.text("serviceType"));
        if (!row.has("minutes") && !row.has("hours")) {
            (row.header().has("end")
                            ? Stream.of("start", "end")
                            : Stream.of(row.header().has("minutes") ? "minutes" : "hours"))
                    .filter(column -> !row.has(column))
                    .forEach(column -> row.fail(column, "is empty, so the job has no duration"));
        }
        row.check();
        gathered.completions.add(Completions.of(id, requestId, technicianId, serviceType, start, end, minutes));
    }
}

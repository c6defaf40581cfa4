package dev.punctual.format;

import dev.punctual.model.Request;
import java.time.Instant;
import java.util.stream.Stream;

/** Finished jobs in a table. Exports hold planned times beside the actual ones, and the actual ones come first. */
final class CompletionTable {
    static final Layout LAYOUT = new Layout()
            .column("id", "completionid visitid confirmation")
            .column("requestId", Cells.REQUEST + " parentrecordid")
            .column("technicianId", Cells.TECHNICIAN + " completedby assignedto")
            .column("serviceType", Cells.SERVICE_TYPE)
            .column("status", StatusWords.COLUMN)
            .column("date", "actualstartdate date startdate workdate servicedate day")
            .column(
                    "start",
                    "actualstart actualstarttime actualarrivaltime actualarrival start started startedat starttime startdatetime workstart begin checkin arrived")
            .column(
                    "end",
                    "actualend actualendtime actualfinish actualfinishtime end ended endedat endtime enddatetime finished finishedat finish finishtime completed completedat workend checkout left")
            .column("endDate", "actualenddate actualfinishdate enddate finishdate")
            .column(
                    "minutes",
                    "actualminutes actualduration actualwork minutes " + Lengths.MINUTES_SYNONYMS + " timespent")
            .column("hours", "actualhours hours " + Lengths.HOURS_SYNONYMS)
            .column("seconds", Lengths.SECONDS_SYNONYMS)
            .column("unit", Lengths.UNIT_SYNONYMS)
            .need("requestId", "id", "technicianId and start")
            .need("serviceType", "requestId")
            .need("minutes", "hours", "seconds", "start and end");

    private CompletionTable() {}

    static void read(Row row, Gathered gathered) {
        Request.Status status = StatusWords.of(row.text("status"));
        if (status != null && status != Request.Status.DONE) {
            gathered.warn(row, "rows whose status says that they are not finished were passed over");
            return;
        }
        Instant start = Cells.instant(row, "start", "date");
        Instant end = row.has("endDate") ? Cells.instant(row, "end", "endDate") : Cells.instantFrom(row, "end", start);
        boolean byClock = prefersClock(row.header()) && row.has("start") && row.has("end");
        Double minutes = byClock ? null : Cells.length(row);
        if (byClock && Cells.hasLength(row)) {
            gathered.warn(
                    row,
                    "durations were taken from " + row.header().title("start") + " to "
                            + row.header().title("end") + ", as the duration column may be the planned one");
        }
        String id = row.text("id");
        String requestId = row.text("requestId");
        String technicianId = gathered.completions.shared(row.text("technicianId"));
        String serviceType = gathered.completions.shared(row.text("serviceType"));
        if (byClock || !Cells.hasLength(row)) {
            requireClock(row);
        }
        row.check();
        gathered.completions.add(Completions.of(id, requestId, technicianId, serviceType, start, end, minutes));
    }

    /** Whether start and end say more of what happened than the column of durations. */
    static boolean prefersClock(Header header) {
        String length = Layout.key(header.title(header.has("minutes") ? "minutes" : "hours"));
        return header.has("start")
                && header.has("end")
                && (!Cells.hasLength(header)
                        || length.equals("duration")
                        || (Layout.key(header.title("start")).startsWith("actual") && !length.startsWith("actual")));
    }

    private static void requireClock(Row row) {
        if (!row.header().has("end")) {
            row.fail(
                    Cells.LENGTHS.stream().filter(row.header()::has).findFirst().orElseThrow(),
                    "is empty, so the job has no duration");
            return;
        }
        Stream.of("start", "end")
                .filter(column -> !row.has(column))
                .forEach(column -> row.fail(column, "is empty, so the job has no duration"));
        // A spreadsheet shows midnight as a bare date, but no job both starts and ends then.
        if (Stream.of("start", "end")
                .allMatch(column -> row.optional(
                        column,
                        cell -> cell.indexOf(':') < 0
                                && row.notation().moment(cell).time() == null,
                        false))) {
            row.fail("start", "has no time of day, so the job has no duration");
        }
    }
}

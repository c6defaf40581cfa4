package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.StatusWords;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UniqueCompletions;
import dev.punctual.format.table.UploadContents;
import dev.punctual.model.Request;
import java.time.Instant;
import java.util.stream.Stream;

/**
 * Reads finished jobs from a table. ERP exports often have planned times beside the actual ones, so the titles of
 * actual times are listed first and take precedence.
 */
public final class CompletionTable {
    public static final TableLayout LAYOUT = new TableLayout()
            .column("id", "completionid visitid confirmation")
            .column("requestId", CellValues.REQUEST + " parentrecordid")
            .column("technicianId", CellValues.TECHNICIAN + " completedby assignedto")
            .column("serviceType", CellValues.SERVICE_TYPE)
            .column("status", StatusWords.COLUMN)
            .column("date", "actualstartdate date startdate workdate servicedate day")
            .column(
                    "start",
                    "actualstart actualstarttime actualarrivaltime actualarrival start started startedat"
                            + " starttime startdatetime workstart begin checkin arrived")
            .column(
                    "end",
                    "actualend actualendtime actualfinish actualfinishtime end ended endedat endtime"
                            + " enddatetime finished finishedat finish finishtime completed completedat"
                            + " workend checkout left")
            .column("endDate", "actualenddate actualfinishdate enddate finishdate")
            .column(
                    "minutes",
                    "actualminutes actualduration actualwork minutes " + TimeLengths.MINUTES_SYNONYMS + " timespent")
            .column("hours", "actualhours hours " + TimeLengths.HOURS_SYNONYMS)
            .column("seconds", TimeLengths.SECONDS_SYNONYMS)
            .column("unit", TimeLengths.UNIT_SYNONYMS)
            .need("requestId", "id", "technicianId and start")
            .need("serviceType", "requestId")
            .need("minutes", "hours", "seconds", "start and end");

    private CompletionTable() {}

    public static void read(Row row, UploadContents contents) {
        Request.Status status = StatusWords.of(row.text("status"));
        if (status != null && status != Request.Status.DONE) {
            contents.warn(row, "rows whose status says that they are not finished were passed over");
            return;
        }
        Instant start = CellValues.instant(row, "start", "date");
        Instant end = row.has("endDate")
                ? CellValues.instant(row, "end", "endDate")
                : CellValues.instantFrom(row, "end", start);
        boolean byClock = prefersClock(row.header()) && row.has("start") && row.has("end");
        Double minutes = byClock ? null : CellValues.length(row);
        if (byClock && CellValues.hasLength(row)) {
            contents.warn(
                    row,
                    "durations were taken from " + row.header().title("start") + " to "
                            + row.header().title("end") + ", as the duration column may be the planned one");
        }
        String id = row.text("id");
        String requestId = row.text("requestId");
        String technicianId = contents.completions.shared(row.text("technicianId"));
        String serviceType = contents.completions.shared(row.text("serviceType"));
        if (byClock || !CellValues.hasLength(row)) {
            requireClock(row);
        }
        row.check();
        contents.completions.add(UniqueCompletions.of(id, requestId, technicianId, serviceType, start, end, minutes));
    }

    /**
     * Whether to take durations from start to end, because the duration column is missing or may hold planned values.
     */
    static boolean prefersClock(Header header) {
        String length = TableLayout.key(header.title(header.has("minutes") ? "minutes" : "hours"));
        return header.has("start")
                && header.has("end")
                && (!CellValues.hasLength(header)
                        || length.equals("duration")
                        || (TableLayout.key(header.title("start")).startsWith("actual")
                                && !length.startsWith("actual")));
    }

    private static void requireClock(Row row) {
        if (!row.header().has("end")) {
            row.fail(
                    CellValues.LENGTHS.stream()
                            .filter(row.header()::has)
                            .findFirst()
                            .orElseThrow(),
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

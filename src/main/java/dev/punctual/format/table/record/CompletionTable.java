package dev.punctual.format.table.record;

import dev.punctual.format.FileOptions;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.Meanings;
import dev.punctual.format.cell.StatusWords;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UniqueCompletions;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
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
            .mappedOnly("length", "departure", "minutesWithDrive", "travelMinutes", "pauseMinutes")
            .need("requestId", "id", "technicianId and start")
            .need("serviceType", "requestId")
            .need("minutes", "hours", "seconds", "start and end", "length", "departure and end", "minutesWithDrive");

    /** Matches the titles that say that a job has been done, where "start" and "duration" could as well be planned. */
    private static final Pattern PAST_TITLE =
            Pattern.compile("actual|complet|finished|started|ended|spent|check(in|out)|arrived|confirmation|^left$");

    private CompletionTable() {}

    /** Whether the titles say that the rows are finished jobs. */
    public static boolean saysFinished(Header header) {
        return header.has("status") || hasPastTitle(header);
    }

    /**
     * Whether the table has only jobs, lengths and statuses, and some of its jobs are not done. Those rows are changes
     * to requests.
     */
    public static boolean mayHoldChanges(Header header) {
        Integer status = header.indices().get("status");
        if (status == null
                || hasPastTitle(header)
                || header.hasAny("id", "technicianId", "serviceType", "date", "start", "end")) {
            return false;
        }
        Set<String> words = new HashSet<>();
        header.sheet().scan(header.separator(), line -> {
            if (line.number() > header.line().number() && StatusWords.of(line.cell(status)) != Request.Status.DONE) {
                words.add(line.cell(status));
            }
            return words.isEmpty();
        });
        return !words.isEmpty();
    }

    private static boolean hasPastTitle(Header header) {
        return header.indices().keySet().stream()
                .anyMatch(column -> PAST_TITLE
                        .matcher(TableLayout.key(header.title(column)))
                        .find());
    }

    /** In a table with statuses, a row counts only if its own says so, or if it has none and the titles say so. */
    private static boolean isFinished(Row row, UploadContents contents) {
        Request.Status status = Meanings.status(row);
        String word = row.text("status");
        if (status == Request.Status.DONE
                || !row.header().has("status")
                || (word == null
                        && (hasPastTitle(row.header())
                                || row.notation().options().table() == FileOptions.TableKind.COMPLETIONS))) {
            return true;
        }
        row.check();
        if (word != null && status == null) {
            contents.warnLoudly(
                    row.header().sheet().name(),
                    "the status " + FaultCollector.quote(word)
                            + " is not known, so its rows were not taken for finished jobs. If they are,"
                            + " set statuses (--statuses) to '"
                            + FaultCollector.printable(word) + "=done'");
        } else {
            contents.warn(row, "rows whose status says that they are not finished were passed over");
        }
        if (status != Request.Status.CANCELLED) {
            Stream.ofNullable(row.text("requestId")).forEach(contents.stillOpen::add);
        }
        return false;
    }

    public static void read(Row row, UploadContents contents) {
        if (!isFinished(row, contents)) {
            return;
        }
        if (row.header().profile() != null
                || row.header().hasAny("departure", "minutesWithDrive", "travelMinutes", "pauseMinutes")) {
            ErpVisitRow.read(row, contents);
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
        Completion job = UniqueCompletions.of(id, requestId, technicianId, serviceType, start, end, minutes);
        contents.completions.add(job);
        contents.sample(job.id());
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

package dev.punctual.format.table;

import dev.punctual.format.table.record.RosterTable;
import dev.punctual.format.table.record.ScenarioTable;
import dev.punctual.format.table.travel.MatrixCells;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Limits;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The records, faults and warnings that have been read so far from the tables of one upload.
 *
 * <p>{@code ProblemFiles} makes an empty one, the reader of each table adds to it row by row, and {@code Upload} takes
 * the records from it. It remembers which row each record came from, so that a fault found later between records can be
 * reported by sheet, row and column.
 */
public final class UploadContents {
    /** Matches a long number that a spreadsheet has shortened to scientific notation, such as 1.23E+11. */
    private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    private static final int SAMPLES_PER_TABLE = 3;

    public final List<Technician> technicians = new ArrayList<>();
    public final List<Shift> shifts = new ArrayList<>();
    public final List<ServiceType> serviceTypes = new ArrayList<>();
    public final List<Request> requests = new ArrayList<>();
    public final UniqueCompletions completions = new UniqueCompletions();
    public final MatrixCells matrix = new MatrixCells();
    public final ScenarioTable scenarios = new ScenarioTable();
    public final RosterTable rosters = new RosterTable();
    public final List<Roster> jsonRosters = new ArrayList<>();
    public final List<TimeOff> timeOff = new ArrayList<>();

    /** By request id, the rows that change a stored request. They are read once the stored requests are at hand. */
    public final Map<String, Row> updates = new LinkedHashMap<>();

    /** By technician id, the row that they were read from. It tells which columns their table has. */
    public final Map<String, Row> technicianRows = new LinkedHashMap<>();

    /** The place given for each technician, by id. A shift that gives no place starts there. */
    public final Map<String, Location> homes = new HashMap<>();

    /** The same for the technicians who have only an address. */
    public final Map<String, String> homeAddresses = new HashMap<>();

    /**
     * The requests that have a visit in a table of completions which is not finished. Their other visits do not close
     * them.
     */
    public final Set<String> stillOpen = new HashSet<>();

    /**
     * The sheets that were taken for completions although nothing says that their jobs were finished, with the requests
     * that they name.
     */
    public final Map<String, Set<String>> guessedCompletions = new LinkedHashMap<>();

    public final List<TableSummary> summaries = new ArrayList<>();

    /** The warnings about what may make a plan wrong. They are listed before the others. */
    public final Set<String> loudWarnings = new LinkedHashSet<>();

    /** The ids of the first records of the table that is being read. */
    final Set<String> sampleIds = new LinkedHashSet<>();

    public final FaultCollector faults = new FaultCollector();
    public final Set<String> warnings = new LinkedHashSet<>();

    /** The sheets that were not recognised as any table. A record that seems to be missing may be in one of them. */
    public final List<String> unread = new ArrayList<>();

    /** Whether some table could not be read at all. References between records are then not checked. */
    public boolean incomplete;

    /** The row of each record, good or bad, by the path that the model gives it: {@code requests[id=r1]}. */
    private final Map<String, Origin> origins = new HashMap<>();

    public void warn(Row row, String warning) {
        if (warnings.size() < FaultCollector.MOST_LISTED) {
            warnings.add(new InputError(row.header().sheet().name(), warning).toString());
        }
    }

    public void warnLoudly(String sheet, String warning) {
        if (loudWarnings.size() < FaultCollector.MOST_LISTED) {
            loudWarnings.add("ATTENTION: " + new InputError(sheet, warning));
        }
    }

    /** Notes a record of the table that is being read, so that a dry run can show the first few. */
    public void sample(String id) {
        if (sampleIds.size() < SAMPLES_PER_TABLE) {
            sampleIds.add(id);
        }
    }

    /** Reads a row that was put aside, and notes its faults. */
    public void readLater(Row row, Consumer<Row> reader) {
        String where = new Origin(row.header(), row.number()).where();
        row.readBy(reader).forEach(fault -> faults.add(fault.under(where)));
    }

    /** Records that this row defines the id and returns it. An id that is used twice is noted as a fault of the row. */
    public String id(Row row, String collection, String id) {
        if (origins.size() > Limits.MAX_REQUESTS + 2 * Limits.MAX_SHIFTS) {
            throw new InvalidInputException(
                    "",
                    "is beyond the limit of " + Limits.MAX_REQUESTS + " requests and " + Limits.MAX_SHIFTS
                            + " shifts in one upload");
        }
        if (ROUNDED_NUMBER.matcher(id).matches()) {
            row.fail("id", FaultCollector.quote(id) + " has been rounded by a spreadsheet; export the column as text");
        }
        Origin earlier = origins.putIfAbsent(path(collection, id), new Origin(row.header(), row.number()));
        if (earlier != null) {
            row.fail("id", FaultCollector.quote(id) + " is used twice, first in " + earlier.where());
        }
        sample(id);
        return id;
    }

    /** Returns the wanted id, with a number appended if an earlier row already has it. */
    public String unusedId(String collection, String wanted) {
        String id = wanted;
        for (int count = 2; origins.containsKey(path(collection, id)) && count < 100; count++) {
            id = wanted + "-" + count;
        }
        return id;
    }

    private static String path(String collection, String id) {
        return collection + "[id=" + id + "]";
    }

    /** Rewrites a fault that the model found between records, so that it names the sheet, row and column. */
    public InputError locate(InputError error) {
        int end = error.path().lastIndexOf(']') + 1;
        Origin origin = origins.get(error.path().substring(0, end));
        if (origin == null) {
            return error;
        }
        String field = error.path().substring(Math.min(end + 1, error.path().length()));
        String column = switch (field) {
            case "location", "from" -> "lat";
            case "location.id", "from.id" -> "locationId";
            case "pin.technicianId" -> "pinTechnicianId";
            case "duration" -> "minutes";
            default -> field;
        };
        String advice = field.equals("duration") ? origin.header().advice() : "";
        return new InputError(origin.header().title(column), error.message() + advice).under(origin.where());
    }

    /** Whether a fault only says that a record is missing, when that record is in the upload but its row is bad. */
    public boolean followsFromBadRow(InputError error) {
        String message = error.message();
        String named = message.substring(
                message.indexOf('\'') + 1, Math.max(message.indexOf('\'') + 1, message.lastIndexOf('\'')));
        return (message.startsWith("there is no")
                        && Stream.of("technicians", "requests")
                                .anyMatch(collection -> origins.containsKey(path(collection, named))))
                || (error.path().endsWith(".duration") && origins.containsKey(path("serviceTypes", named)));
    }

    private record Origin(Header header, long row) {
        String where() {
            return header.sheet().name() + "[row " + row + "]";
        }
    }
}

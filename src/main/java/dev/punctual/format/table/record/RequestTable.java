package dev.punctual.format.table.record;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.format.FileOptions;
import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.ContactCells;
import dev.punctual.format.cell.Meanings;
import dev.punctual.format.cell.StatusWords;
import dev.punctual.format.cell.TimeLengths;
import dev.punctual.format.field.RequestFields;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads requests from a table, either as whole records or as changes to stored ones. */
public final class RequestTable {
    public static final TableLayout LAYOUT = ContactCells.addTo(RequestFields.ALL.layout())
            .column("id", "requestid " + CellValues.REQUEST)
            .column("lat", CellValues.LAT + " locationlat")
            .column("lon", CellValues.LON + " locationlon")
            .column("locationId", CellValues.LOCATION)
            .column("date", "appointmentdate visitdate servicedate day")
            .column(
                    "earliestStart",
                    "arrivalwindowstarttime arrivalwindowstart timefrompromised earlieststarttime earliest"
                            + " windowstart windowfrom timewindowstart twstart earliestarrival notbefore from"
                            + " start starttime")
            .column(
                    "latestStart",
                    "arrivalwindowendtime arrivalwindowend timetopromised lateststarttime latest windowend"
                            + " windowto timewindowend twend latestarrival notafter to end endtime")
            .column("windows", "window timewindow timewindows slot timeslot")
            .column(
                    "minutes",
                    "meanminutes " + TimeLengths.MINUTES_SYNONYMS
                            + " estimatedminutes estimatedduration totalestimatedduration estminutes plannedduration")
            .column("hours", TimeLengths.HOURS_SYNONYMS + " estimatedhours esthours")
            .column("seconds", TimeLengths.SECONDS_SYNONYMS)
            .column("unit", TimeLengths.UNIT_SYNONYMS)
            .column("sdMinutes", CellValues.SD)
            .column("maxMinutes", CellValues.WORST)
            .column("pinTechnicianId", "pintechnician pinnedtechnician")
            .column("pinStart", "pinnedstart")
            .column("status", StatusWords.COLUMN)
            .extra("attributes.contact", "contact contactname contactperson ansprechpartner")
            .extra("attributes.description", "description jobdescription details problem job")
            .extra("attributes.instructions", "instructions access accessnotes")
            .mappedOnly(
                    "idSuffix",
                    "length",
                    "promisedStart",
                    "promisedEnd",
                    "firstDate",
                    "lastDate",
                    "firstTime",
                    "lastTime",
                    "dailyFrom",
                    "dailyUntil")
            .need("id");

    private RequestTable() {}

    /** Whether the table gives places without their addresses having to be looked up. */
    public static boolean hasCoordinatesOrIds(Header header) {
        return (header.has("lat") && header.has("lon")) || header.has("locationId");
    }

    /**
     * Whether the rows change only their own columns. A row replaces a stored request whole only if its table says both
     * where the job is and what it is, by a duration or a type.
     */
    public static boolean isUpdate(Header header, FileOptions options) {
        return options.meaning().partial()
                || !(hasCoordinatesOrIds(header) || ContactCells.hasAddress(header))
                || !(header.has("serviceType") || CellValues.hasLength(header));
    }

    public static void read(Row row, UploadContents contents) {
        if (row.has("length") && !row.has("unit")) {
            contents.warn(
                    row,
                    "no unit stands beside " + FaultCollector.quote(row.header().title("length"))
                            + ", so the profile's usual one was taken");
        }
        String stated = row.required("id", TextDecoding::oneLine, "?");
        String id = contents.id(row, "requests", row.has("idSuffix") ? stated + "-" + row.text("idSuffix") : stated);
        if (isUpdate(row.header(), row.notation().options())) {
            row.check();
            contents.updates.put(id, row);
        } else {
            contents.requests.add(create(id, row, contents));
        }
    }

    /**
     * Reads a row as a new request. One that has only an address, or is closed, may have the stand-in as its location
     * for now.
     */
    public static Request create(String id, Row row, UploadContents contents) {
        Request.Status status = Meanings.status(row);
        if (ContactCells.address(row) == null && (status == null || status.isToPlan())) {
            if (hasCoordinatesOrIds(row.header()) || !ContactCells.hasAddress(row.header())) {
                CellValues.require(row, CellValues.location(row, "lat", "lon", "locationId"));
            } else {
                row.fail(
                        Stream.of("address", "street")
                                .filter(row.header()::has)
                                .findFirst()
                                .orElse("postcode"),
                        "is empty");
            }
        }
        return update(Request.builder(id, LocationJson.STAND_IN).build(), row, contents);
    }

    /**
     * Lays a row over a request. The result has a status only if the row has one, and the stand-in as its location if
     * it needs another.
     */
    public static Request update(Request stored, Row row, UploadContents contents) {
        Request.Builder request = RequestFields.ALL
                .readCells(row, stored.toBuilder())
                .windows(WindowCells.read(row, stored, contents))
                .duration(duration(row, stored.duration()))
                .pin(pin(row, stored.pin()))
                .attributes(WindowCells.marked(row, ContactCells.attributes(row, stored.attributes(), contents)))
                .status(status(row, contents));
        newAddress(row, stored.address(), contents)
                .ifPresent(address -> request.address(address)
                        .location(stored.address() == null ? stored.location() : LocationJson.STAND_IN));
        Meanings.doubtAboutPriority(row)
                .ifPresent(doubt -> contents.warnLoudly(row.header().sheet().name(), doubt));
        Stream.ofNullable(CellValues.location(row, "lat", "lon", "locationId")).forEach(request::location);
        Request read = request.build();
        row.check();
        return read;
    }

    /** A part of an address, such as a postcode, must not take the place of a whole one. */
    private static Optional<String> newAddress(Row row, @Nullable String stored, UploadContents contents) {
        String address = ContactCells.address(row);
        if (address == null || stored == null) {
            return Optional.ofNullable(address);
        }
        boolean whole = row.has("address") || (row.has("street") && row.header().hasAny("postcode", "city"));
        if (whole ? stored.equals(address) : hasWords(stored, address)) {
            return Optional.empty();
        }
        if (whole || (row.has("street") && !stored.contains(","))) {
            return Optional.of(address);
        }
        contents.warnLoudly(
                row.header().sheet().name(),
                "addresses were NOT changed, as the table has only a part of them; give the street together"
                        + " with the town or the postcode");
        return Optional.empty();
    }

    /** Whether the part stands in the address as whole words, as "Mill Lane 1" does not in "Mill Lane 12". */
    private static boolean hasWords(String address, String part) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(part) + "(?![\\p{L}\\p{N}])")
                .matcher(address)
                .find();
    }

    /** Every ERP has statuses of its own, so one that is not known is reported and not refused. */
    private static Request.@Nullable Status status(Row row, UploadContents contents) {
        String word = row.text("status");
        Request.Status status = Meanings.status(row);
        if (word != null && status == null) {
            contents.warnLoudly(
                    row.header().sheet().name(),
                    "the status " + FaultCollector.quote(word)
                            + " is not known; requests that have it keep their stored status, or else are"
                            + " planned. Set statuses (--statuses) to '"
                            + FaultCollector.printable(word) + "=open', or to inProgress, done or cancelled");
        }
        return status;
    }

    /** A new mean keeps the stored deviation or worst case, and a new deviation keeps the stored mean. */
    private static @Nullable Distribution duration(Row row, @Nullable Distribution stored) {
        if (stored == null) {
            return CellValues.duration(row);
        }
        Double mean = CellValues.length(row);
        if (mean == null && row.has("sdMinutes")) {
            return row.optional(
                    "sdMinutes",
                    cell -> new Moments(stored.toPhaseType().mean(), TimeLengths.minutes(cell, 1, row.notation())));
        }
        if (mean == null && !row.has("maxMinutes")) {
            return CellValues.LENGTHS.stream().anyMatch(row::clears) ? null : stored;
        }
        if (mean == null || row.has("sdMinutes") || row.has("maxMinutes") || stored instanceof Fixed) {
            return CellValues.duration(row);
        }
        return row.attempt(
                "minutes",
                () -> stored instanceof ThreePoint range && range.maxMinutes() >= mean
                        ? new ThreePoint(Math.min(range.minMinutes(), mean), mean, range.maxMinutes())
                        : new Moments(
                                mean,
                                stored instanceof Moments moments
                                        ? moments.sdMinutes()
                                        : Math.sqrt(stored.toPhaseType().variance())));
    }

    private static @Nullable Pin pin(Row row, @Nullable Pin stored) {
        String technicianId = row.has("pinTechnicianId") || stored == null || row.clears("pinTechnicianId")
                ? row.text("pinTechnicianId")
                : stored.technicianId();
        Instant start = row.has("pinStart") || stored == null || row.clears("pinStart")
                ? CellValues.instant(row, "pinStart", "date")
                : stored.start();
        return technicianId == null && start == null
                ? null
                : row.attempt("pinStart", () -> new Pin(technicianId, start));
    }
}

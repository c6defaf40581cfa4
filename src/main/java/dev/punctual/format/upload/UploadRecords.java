package dev.punctual.format.upload;

import dev.punctual.format.Dataset;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.UploadContents;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.travel.Location;
import dev.punctual.travel.address.AddressMatch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The records of an upload's JSON and tables together, which the steps of {@link UploadCompleter} change in place. */
public final class UploadRecords {
    public final List<Technician> technicians;
    public final List<Shift> shifts;
    public final List<ServiceType> serviceTypes;
    public final List<Request> requests;
    public final List<Completion> completions;
    public final List<Roster> rosters;
    public final List<TimeOff> timeOff;

    /** The stored requests that rows have changed in part. Their new records are among {@link #requests}. */
    public final Set<String> updatedIds = new HashSet<>();

    /**
     * By request id, why a request of the file was left out. Nothing is stored for it, and it must not be cancelled for
     * that.
     */
    public final Map<String, String> unplaced = new LinkedHashMap<>();

    /** By request id, what the geocoder has found for its address. */
    public final Map<String, AddressMatch> lookedUp = new LinkedHashMap<>();

    /** The technicians that a table of rosters names. */
    final Set<String> rotaTechnicianIds = new TreeSet<>();

    /**
     * The ids that shifts have on the days of one week's rota. A stored shift with such an id goes, unless the upload
     * has it too.
     */
    public final Set<String> restatedShiftIds = new HashSet<>();

    /** A start place that was made up for rosters without one, and that the territory is to keep. */
    public @Nullable Location newStartPlace;

    public UploadRecords(Dataset json, UploadContents tables) {
        technicians = joined(json.technicians(), tables.technicians);
        shifts = joined(json.shifts(), tables.shifts);
        serviceTypes = joined(json.serviceTypes(), tables.serviceTypes);
        requests = joined(json.requests(), tables.requests);
        json.completions()
                .forEach(job -> tables.faults.attempt("", () -> {
                    tables.completions.add(job);
                    return job;
                }));
        completions = new ArrayList<>(tables.completions.list());
        rosters = new ArrayList<>(tables.jsonRosters);
        timeOff = new ArrayList<>(tables.timeOff);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Whether a place is still to be filled in. */
    static boolean isMissing(Location place) {
        return place.equals(LocationJson.STAND_IN);
    }
}

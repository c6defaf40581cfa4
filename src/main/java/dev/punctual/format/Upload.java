package dev.punctual.format;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.format.table.TableSummary;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.upload.RosterDays;
import dev.punctual.format.upload.StoredRecords;
import dev.punctual.format.upload.UploadCompleter;
import dev.punctual.format.upload.UploadRecords;
import dev.punctual.format.upload.UploadWarnings;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.travel.Travel;
import dev.punctual.travel.address.Geocoder;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that has been read, but whose records are not yet checked against each other or against stored ones.
 *
 * <p>{@link ProblemFiles} makes an upload from the JSON and the tables that it finds. Bad table rows do not stop the
 * reading: their faults are kept here, so that the user gets them in one list with the faults between records.
 *
 * <p>The caller then calls {@link #toProblem} if the file is a whole problem, or {@link #accept} with a check of its
 * own if the records are to join stored ones. Either call returns the result or throws with all the faults, placed by
 * sheet, row and column. Afterwards {@link #warnings} lists what was skipped or assumed.
 */
@PublicApi
public final class Upload {
    private final Dataset json;
    private final UploadContents tables;

    /** The zone of the local times in the tables, and in JSON that names no zone. */
    private final ZoneId zone;

    private final UploadCompleter completer;
    private StoredRecords stored = StoredRecords.NONE;
    private @Nullable UploadRecords completed;

    Upload(Dataset json, UploadContents tables, ZoneId zone) {
        completer = new UploadCompleter(json, tables);
        this.zone = zone;
        this.json = json;
        this.tables = tables;
    }

    public static Upload of(Dataset data) {
        return new Upload(data, new UploadContents(), data.zone());
    }

    /**
     * Runs the check on the records, and returns them if neither the file nor the check has a fault.
     *
     * @param storedTravel supplies the stored travel settings; it is called only if a table changes the matrix
     * @param check throws if a record refers to one that does not exist
     * @throws InvalidInputException with the faults of the file and of the check, by sheet, row and column
     */
    public Dataset accept(Supplier<Travel> storedTravel, Consumer<Dataset> check) {
        UploadRecords records = records();
        FaultCollector faults = tables.faults.copy();
        Dataset data = faults.attempt("", () -> dataset(records, storedTravel));
        boolean badRows = !faults.isEmpty();
        if (data != null && !tables.incomplete && !faults.full()) {
            try {
                check.accept(data);
            } catch (InvalidInputException refusal) {
                refusal.errors().stream()
                        .filter(error -> !badRows || !tables.followsFromBadRow(error))
                        .forEach(error -> faults.add(tables.locate(error)));
                if (!faults.isEmpty()) {
                    tables.unread.forEach(sheet -> faults.add(
                            sheet,
                            "was not read, as it is not a known kind of table; if it is needed, name"
                                    + " it after what it holds"));
                }
            }
        }
        faults.throwIfAny();
        return Objects.requireNonNull(data);
    }

    /**
     * Returns the upload as a whole problem, with durations learned from its completions. The given options take
     * precedence over those in the file.
     */
    public Problem toProblem(Options overrides) {
        return toProblem(overrides, List.of());
    }

    /**
     * The same, with rosters making shifts on these days. With none, they are the weeks of the requests' windows, or
     * the next seven days.
     */
    @Internal
    public Problem toProblem(Options overrides, List<LocalDate> rosterDays) {
        List<Problem> made = new ArrayList<>();
        ZoneId local = Objects.requireNonNullElse(json.timeZone(), zone);
        accept(
                () -> Travel.DEFAULT,
                data -> made.add(data.withShifts(join(data.shifts(), rosteredShifts(rosterDays, local)))
                        .with(local, overrides)
                        .toProblem()));
        return made.get(0);
    }

    private List<Shift> rosteredShifts(List<LocalDate> named, ZoneId local) {
        UploadRecords records = records();
        if (records.rosters.isEmpty()) {
            return List.of();
        }
        List<LocalDate> days = named.isEmpty() ? RosterDays.around(records.requests, local) : named;
        if (days.isEmpty()) {
            LocalDate tomorrow = LocalDate.now(local).plusDays(1);
            days = tomorrow.datesUntil(tomorrow.plusWeeks(1)).toList();
        }
        tables.warnings.add("The rosters made shifts from " + days.get(0) + " to " + days.get(days.size() - 1) + ".");
        return RosterDays.shifts(
                records, days, local, records.newStartPlace != null ? records.newStartPlace : stored.startPlace());
    }

    /**
     * Says which stored records the upload is to join, and looks up its addresses. Call this before anything else, or
     * not at all.
     */
    @Internal
    public Upload joining(StoredRecords territory, Supplier<Optional<Geocoder>> geocoder) {
        stored = territory;
        completer.lookUpAddresses(geocoder, territory);
        return this;
    }

    /**
     * All the records, with partial updates applied and places filled in. The stored records are read on the first
     * call.
     */
    @Internal
    public UploadRecords records() {
        if (completed == null) {
            completed = completer.complete(stored);
        }
        return completed;
    }

    /** Adds to a plan of this upload its warnings, and as unassigned the requests whose addresses were not placed. */
    @Internal
    public Plan annotate(Plan plan) {
        Stream<Unassigned> unplaced = records().unplaced.entrySet().stream()
                .map(left -> new Unassigned(left.getKey(), Unassigned.Reason.UNREACHABLE, left.getValue()));
        Plan whole = records().unplaced.isEmpty()
                ? plan
                : plan.withUnassigned(
                        Stream.concat(plan.unassigned().stream(), unplaced).toList());
        return whole.plusWarnings(warnings());
    }

    /**
     * The requests that a completion in this upload must not close, because the same table has an unfinished visit for
     * them.
     */
    @Internal
    public Set<String> stillOpen() {
        return tables.stillOpen;
    }

    @Internal
    public List<TableSummary> tables() {
        return tables.summaries;
    }

    /** Lists what was skipped or assumed. Warnings about the matrix appear only after the upload is accepted. */
    public List<String> warnings() {
        return UploadWarnings.of(records(), tables);
    }

    private Dataset dataset(UploadRecords records, Supplier<Travel> storedTravel) {
        Travel travel = json.travel();
        if (!tables.matrix.isEmpty()) {
            Travel base = travel != null ? travel : storedTravel.get();
            travel = new Travel(
                    tables.matrix.over(base.source(), tables.warnings::add),
                    base.traffic(),
                    base.variation(),
                    base.legs());
        }
        return new Dataset(
                json.timeZone(),
                json.skills(),
                records.technicians,
                records.shifts,
                records.serviceTypes,
                records.requests,
                records.completions,
                join(json.scenarios(), tables.scenarios.list()),
                travel,
                json.options());
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

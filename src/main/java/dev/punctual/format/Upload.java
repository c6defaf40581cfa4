package dev.punctual.format;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Fixed;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Spelling;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Completion;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Technician;
import dev.punctual.travel.Travel;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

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
    /** Durations that average less than this were probably written in hours, and draw a warning. */
    private static final int LEAST_LIKELY_MINUTES = 4;

    private final Dataset json;
    private final UploadContents tables;

    /** The zone of the local times in the tables, and in JSON that names no zone. */
    private final ZoneId zone;

    Upload(Dataset json, UploadContents tables, ZoneId zone) {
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
        FaultCollector faults = tables.faults.copy();
        Dataset data = faults.attempt("", () -> records(storedTravel));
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
        List<Problem> made = new ArrayList<>();
        accept(
                () -> Travel.DEFAULT,
                data -> made.add(data.with(Objects.requireNonNullElse(data.timeZone(), zone), overrides)
                        .toProblem()));
        return made.get(0);
    }

    /** Lists what was skipped or assumed. Warnings about the matrix appear only after the upload is accepted. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(tables.warnings);
        if (tables.completions.repeats() > 0) {
            warnings.add(tables.completions.repeats() + " rows repeat an earlier completion, and count once.");
        }
        tables.completions
                .lookalikes()
                .forEach(pair -> warnings.add("The completions name both " + pair + ", which count as different."));
        List<Request> requests = join(json.requests(), tables.requests);
        List<ServiceType> types = join(json.serviceTypes(), tables.serviceTypes);
        Stream<String> skills = Stream.of(
                        join(json.technicians(), tables.technicians).stream().map(Technician::skills),
                        requests.stream().map(Request::skills),
                        types.stream().map(ServiceType::skills))
                .flatMap(levels -> levels)
                .flatMap(levels -> levels.keySet().stream());
        Stream<String> typeIds = Stream.concat(
                types.stream().map(ServiceType::id),
                requests.stream().flatMap(request -> Stream.ofNullable(request.serviceType())));
        Spelling.lookalikes(skills).forEach(pair -> warnings.add("The skills " + pair + " count as different."));
        Spelling.lookalikes(typeIds)
                .forEach(pair -> warnings.add("The service types " + pair + " count as different."));
        DoubleSummaryStatistics lengths = DoubleStream.concat(
                        tables.requests.stream()
                                .flatMap(request -> Stream.ofNullable(request.duration()))
                                .mapToDouble(distribution ->
                                        distribution.toPhaseType().mean()),
                        tables.completions.list().stream().mapToDouble(Completion::minutes))
                .summaryStatistics();
        if (lengths.getAverage() > 0 && lengths.getAverage() < LEAST_LIKELY_MINUTES) {
            warnings.add("The durations average under " + LEAST_LIKELY_MINUTES
                    + " minutes. If they are hours, set columns (--columns) to 'Title=hours'.");
        }
        long alsoFinished = requests.stream()
                .filter(request -> request.status() == null && tables.completions.has(request.id()))
                .count();
        if (alsoFinished > 0) {
            warnings.add(alsoFinished
                    + " requests are also among the completions. They count as still to do; give them"
                    + " a status if they are done.");
        }
        long fixed = tables.requests.stream()
                .filter(request -> request.serviceType() != null && request.duration() instanceof Fixed)
                .count();
        if (fixed > 0) {
            warnings.add(fixed
                    + " requests have a fixed duration of their own, so they carry no risk and what"
                    + " is learned about"
                    + " their type is not used. Add sdMinutes, or leave the column unused with"
                    + " columns (--columns) set to 'Title='.");
        }
        if (!tables.homes.isEmpty() && tables.shifts.isEmpty()) {
            warnings.add("The technicians' places were not stored; they are only used as the start of shifts in"
                    + " the same upload that give no place.");
        }
        return warnings;
    }

    private Dataset records(Supplier<Travel> storedTravel) {
        Travel travel = json.travel();
        if (!tables.matrix.isEmpty()) {
            Travel base = travel != null ? travel : storedTravel.get();
            travel = new Travel(
                    tables.matrix.over(base.source(), tables.warnings::add),
                    base.traffic(),
                    base.variation(),
                    base.legs());
        }
        json.completions().forEach(tables.completions::add);
        return new Dataset(
                json.timeZone(),
                json.skills(),
                join(json.technicians(), tables.technicians),
                join(json.shifts(), tables.shifts),
                join(json.serviceTypes(), tables.serviceTypes),
                join(json.requests(), tables.requests),
                tables.completions.list(),
                join(json.scenarios(), tables.scenarios.list()),
                travel,
                json.options());
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package dev.punctual.format.upload;

import dev.punctual.distribution.Fixed;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.Spelling;
import dev.punctual.input.InputError;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Technician;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Lists what was skipped or assumed in an upload, and what can be planned but is probably not what was meant. */
public final class UploadWarnings {
    /** The most records that one warning names. */
    static final int MOST_NAMED = 10;

    /** Durations that average less than this were probably written in hours. */
    private static final int LEAST_LIKELY_MINUTES = 4;

    private UploadWarnings() {}

    /** The loud warnings come first. */
    public static List<String> of(UploadRecords records, UploadContents tables) {
        List<String> warnings = new ArrayList<>(tables.loudWarnings);
        tables.summaries.stream()
                .filter(table -> table.profileId() != null)
                .map(table ->
                        new InputError(table.sheet(), "was read by the profile '" + table.profileId() + "'").toString())
                .distinct()
                .forEach(warnings::add);
        warnings.addAll(tables.warnings);
        Spelling.lookalikes(records.completions.stream()
                        .flatMap(job -> Stream.of(job.technicianId(), job.serviceType()))
                        .filter(Objects::nonNull))
                .forEach(pair -> warnings.add("The completions name both " + pair + ", which count as different."));
        if (tables.completions.repeats() > 0) {
            warnings.add(tables.completions.repeats() + " rows repeat an earlier completion, and count once.");
        }
        List<Request> requests = records.requests;
        List<ServiceType> types = records.serviceTypes;
        Stream<String> skills = Stream.of(
                        records.technicians.stream().map(Technician::skills),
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
        if (!tables.homes.isEmpty() && records.shifts.isEmpty() && records.rosters.isEmpty()) {
            warnings.add("The technicians' places were not stored; they are only used as the start of shifts and"
                    + " rosters in the same upload that give no place.");
        }
        return warnings;
    }

    /** The first few ids in quotes, and how many more there are. */
    public static String some(Collection<String> ids) {
        return ids.stream().limit(MOST_NAMED).map(FaultCollector::quote).collect(Collectors.joining(", "))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }
}

package dev.punctual.format.upload;

import dev.punctual.format.Dataset;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes skills and service types match whatever their case. Each name in an upload gets the spelling that is stored, or
 * else the first in the upload. Where two stored names differ only in case, they are meant to differ, and that name is
 * left as it is written.
 */
public final class NameSpellings {
    /** By a name in lower case, the spellings that are in use. */
    private final Map<String, Set<String>> spellings = new HashMap<>();

    private final Set<String> changes = new TreeSet<>();

    public NameSpellings(Stream<String> established) {
        established.forEach(this::establish);
    }

    private void establish(String name) {
        spellings.computeIfAbsent(folded(name), key -> new HashSet<>()).add(name);
    }

    /** What a JSON file declares counts as stored, since a program that writes two spellings means two things. */
    static void unify(UploadRecords records, Dataset json, StoredRecords stored, UploadContents contents) {
        boolean anySkills = Stream.of(
                        records.technicians.stream().map(Technician::skills),
                        records.serviceTypes.stream().map(ServiceType::skills),
                        records.requests.stream().map(Request::skills))
                .flatMap(levels -> levels)
                .anyMatch(levels -> !levels.isEmpty());
        boolean anyTypes = !records.serviceTypes.isEmpty()
                || !records.completions.isEmpty()
                || records.requests.stream().anyMatch(request -> request.serviceType() != null);
        NameSpellings skills = new NameSpellings(anySkills ? stored.skills().stream() : Stream.empty());
        skills.declare(Stream.concat(
                json.skills().stream().map(Skill::id),
                json.technicians().stream().flatMap(technician -> technician.skills().keySet().stream())));
        NameSpellings types = new NameSpellings(anyTypes ? stored.serviceTypes().stream() : Stream.empty());
        json.serviceTypes().forEach(type -> types.establish(type.id()));
        types.declare(records.serviceTypes.stream().map(ServiceType::id));

        records.technicians.replaceAll(
                each -> new Technician(each.id(), each.name(), skills.of(each.skills()), each.attributes()));
        records.serviceTypes.replaceAll(each -> new ServiceType(
                types.of(each.id()),
                each.name(),
                skills.of(each.skills()),
                each.duration(),
                each.technicianDurations()));
        records.completions.replaceAll(
                job -> job.serviceType() == null || types.of(job.serviceType()).equals(job.serviceType())
                        ? job
                        : new Completion(
                                job.id(),
                                job.requestId(),
                                job.technicianId(),
                                types.of(job.serviceType()),
                                job.start(),
                                job.minutes()));
        records.requests.replaceAll(request -> respell(request, skills, types));
        Stream.of(skills, types)
                .filter(names -> !names.changes.isEmpty())
                .forEach(names -> contents.warnings.add("Names that differ only in case were taken to be the same: "
                        + names.changes.stream()
                                .limit(UploadWarnings.MOST_NAMED)
                                .collect(Collectors.joining(", ")) + "."));
    }

    private static Request respell(Request request, NameSpellings skills, NameSpellings types) {
        Map<String, Integer> needed = skills.of(request.skills());
        String type = request.serviceType() == null ? null : types.of(request.serviceType());
        return needed.equals(request.skills()) && Objects.equals(type, request.serviceType())
                ? request
                : request.toBuilder().skills(needed).serviceType(type).build();
    }

    /** Establishes the names that are declared in several spellings, so that they stay apart. */
    private void declare(Stream<String> names) {
        names.collect(Collectors.groupingBy(NameSpellings::folded, Collectors.toSet()))
                .forEach((key, declared) -> {
                    if (declared.size() > 1 || !spellings.containsKey(key)) {
                        spellings.computeIfAbsent(key, same -> new HashSet<>()).addAll(declared);
                    }
                });
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** The spelling to use for a name. */
    public String of(String name) {
        Set<String> known = spellings.computeIfAbsent(folded(name), key -> new HashSet<>(Set.of(name)));
        if (known.size() > 1 || known.contains(name)) {
            return name;
        }
        String spelled = known.iterator().next();
        changes.add(FaultCollector.quote(name) + " as " + FaultCollector.quote(spelled));
        return spelled;
    }

    private Map<String, Integer> of(Map<String, Integer> levels) {
        Map<String, Integer> spelled = new HashMap<>();
        levels.forEach((skill, level) -> spelled.merge(of(skill), level, Math::max));
        return spelled;
    }
}

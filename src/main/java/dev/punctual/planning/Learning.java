package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fitted;
import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.Completion;
import dev.punctual.model.FittedDuration;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Technician;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Learns durations from finished jobs, and puts them in the place of stated ones. */
@PublicApi
public final class Learning {
    /** With fewer jobs than this, an estimate that somebody stated is the better guess. */
    private static final int LEAST_TO_REPLACE_STATED = 10;

    private Learning() {}

    /** For each type that the completions name, its law and then those of its technicians, as version 1. */
    public static List<FittedDuration> fit(Collection<Completion> completions, FitOptions options) {
        Map<String, JobHistory> byType = new TreeMap<>();
        for (Completion job : completions) {
            if (job.serviceType() != null) {
                byType.computeIfAbsent(job.serviceType(), type -> new JobHistory())
                        .add(job.technicianId(), job.minutes());
            }
        }
        List<FittedDuration> distributions = new ArrayList<>();
        byType.forEach((type, jobs) -> distributions.addAll(jobs.fit(type, 1, options)));
        return distributions;
    }

    /** The service types with what was learned about them and these technicians. A type known only from history is added. */
    public static List<ServiceType> apply(
            List<FittedDuration> distributions, List<ServiceType> stated, List<Technician> technicians) {
        Set<String> technicianIds = technicians.stream().map(Technician::id).collect(Collectors.toSet());
        Map<String, List<FittedDuration>> byType = distributions.stream()
                .filter(distribution ->
                        distribution.technicianId() == null || technicianIds.contains(distribution.technicianId()))
                .collect(Collectors.groupingBy(FittedDuration::serviceType, TreeMap::new, Collectors.toList()));
        List<ServiceType> types = new ArrayList<>();
        stated.forEach(type -> types.add(apply(byType.getOrDefault(type.id(), List.of()), type)));
        stated.forEach(type -> byType.remove(type.id()));
        byType.forEach((id, learned) -> types.add(apply(learned, new ServiceType(id, null, Map.of(), null, Map.of()))));
        return types;
    }

    private static ServiceType apply(List<FittedDuration> learned, ServiceType type) {
        // A type with durations for some technicians only keeps the others away, and history must not let them in.
        boolean restricted =
                type.duration() == null && !type.technicianDurations().isEmpty();
        Distribution duration = type.duration();
        for (FittedDuration distribution : learned) {
            if (distribution.technicianId() == null && !restricted && (duration == null || isTrusted(distribution))) {
                duration = fitted(distribution);
            }
        }
        Map<String, Distribution> byTechnician = new HashMap<>(type.technicianDurations());
        for (FittedDuration distribution : learned) {
            String technicianId = distribution.technicianId();
            if (technicianId != null
                    && (byTechnician.containsKey(technicianId)
                            ? isTrusted(distribution)
                            : duration instanceof Fitted)) {
                byTechnician.put(technicianId, fitted(distribution));
            }
        }
        return new ServiceType(type.id(), type.name(), type.skills(), duration, byTechnician);
    }

    private static boolean isTrusted(FittedDuration distribution) {
        return distribution.fit().samples() >= LEAST_TO_REPLACE_STATED;
    }

    private static Fitted fitted(FittedDuration distribution) {
        return new Fitted(
                distribution.fit().law(),
                distribution.version(),
                distribution.fit().samples());
    }
}

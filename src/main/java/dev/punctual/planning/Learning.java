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

    /**
     * Fits a distribution for each service type that the completions name, followed by those of its technicians. All
     * are given version 1.
     */
    public static List<FittedDuration> fit(Collection<Completion> completions, FitOptions options) {
        Map<String, JobHistory> byType = new TreeMap<>();
        for (Completion job : completions) {
            if (job.serviceType() != null) {
                byType.computeIfAbsent(job.serviceType(), type -> new JobHistory())
                        .add(job.technicianId(), job.minutes());
            }
        }
        List<FittedDuration> fits = new ArrayList<>();
        byType.forEach((type, jobs) -> fits.addAll(jobs.fit(type, 1, options)));
        return fits;
    }

    /**
     * Returns the service types with the distributions that were learned for them and for these technicians. A type
     * that is known only from history is added.
     */
    public static List<ServiceType> apply(
            List<FittedDuration> distributions, List<ServiceType> stated, List<Technician> technicians) {
        Set<String> technicianIds = technicians.stream().map(Technician::id).collect(Collectors.toSet());
        Map<String, List<FittedDuration>> byType = distributions.stream()
                .filter(learnedDuration -> learnedDuration.technicianId() == null
                        || technicianIds.contains(learnedDuration.technicianId()))
                .collect(Collectors.groupingBy(FittedDuration::serviceType, TreeMap::new, Collectors.toList()));
        List<ServiceType> types = new ArrayList<>();
        stated.forEach(type -> types.add(apply(byType.getOrDefault(type.id(), List.of()), type)));
        stated.forEach(type -> byType.remove(type.id()));
        byType.forEach((id, learned) -> types.add(apply(learned, new ServiceType(id, null, Map.of(), null, Map.of()))));
        return types;
    }

    private static ServiceType apply(List<FittedDuration> learned, ServiceType type) {
        // If a type has durations for some technicians only, the others may not serve it. A learned duration for the
        // whole type would let them, so it is not applied.
        boolean restricted =
                type.duration() == null && !type.technicianDurations().isEmpty();
        Distribution duration = type.duration();
        for (FittedDuration learnedDuration : learned) {
            if (learnedDuration.technicianId() == null
                    && !restricted
                    && (duration == null || isTrusted(learnedDuration))) {
                duration = fitted(learnedDuration);
            }
        }
        Map<String, Distribution> byTechnician = new HashMap<>(type.technicianDurations());
        for (FittedDuration learnedDuration : learned) {
            String technicianId = learnedDuration.technicianId();
            if (technicianId != null
                    && (byTechnician.containsKey(technicianId)
                            ? isTrusted(learnedDuration)
                            : duration instanceof Fitted)) {
                byTechnician.put(technicianId, fitted(learnedDuration));
            }
        }
        return new ServiceType(type.id(), type.name(), type.skills(), duration, byTechnician);
    }

    private static boolean isTrusted(FittedDuration learnedDuration) {
        return learnedDuration.fit().samples() >= LEAST_TO_REPLACE_STATED;
    }

    private static Fitted fitted(FittedDuration learnedDuration) {
        return new Fitted(
                learnedDuration.fit().law(),
                learnedDuration.version(),
                learnedDuration.fit().samples());
    }
}

package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kind of job.
 *
 * @param skills needed by every request of this type, beside the request's own
 * @param duration for requests of this type that have none of their own
 * @param technicianDurations by technician id; these win over {@code duration}
 */
@PublicApi
public record ServiceType(
        String id,
        @Nullable String name,
        Map<String, Integer> skills,
        @Nullable Distribution duration,
        Map<String, Distribution> technicianDurations) {
    public ServiceType {
        skills = Fields.sorted(skills);

        Checks checks = new Checks().text("id", id).text("name", name);
        Fields.checkSkills(checks, skills);
        Distribution.check(checks, "duration", duration);
        technicianDurations = Durations.checked(checks, technicianDurations);
        checks.throwIfAny();
    }
}

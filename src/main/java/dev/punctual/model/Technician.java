package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A person who serves requests, with a level for each skill held. */
@PublicApi
public record Technician(String id, @Nullable String name, Map<String, Integer> skills) {
    public Technician {
        skills = Fields.sorted(skills);
        Checks checks = new Checks().text("id", id).text("name", name);
        Fields.checkSkills(checks, skills);
        checks.throwIfAny();
    }

    public static Technician of(String id) {
        return new Technician(id, null, Map.of());
    }
}

package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A person who serves requests, with a level for each skill held and the user's own text fields. */
@PublicApi
public record Technician(
        String id, @Nullable String name, Map<String, Integer> skills, Map<String, String> attributes) {
    public Technician {
        skills = Fields.sorted(skills);
        attributes = Fields.sorted(attributes);
        Checks checks = new Checks().text("id", id).text("name", name);
        Fields.checkSkills(checks, skills);
        Fields.checkAttributes(checks, attributes);
        checks.throwIfAny();
    }

    /** Makes a technician who has no attributes. */
    public Technician(String id, @Nullable String name, Map<String, Integer> skills) {
        this(id, name, skills, Map.of());
    }

    public static Technician of(String id) {
        return new Technician(id, null, Map.of());
    }

    @Override
    public String toString() {
        return LoggableText.of(this);
    }
}

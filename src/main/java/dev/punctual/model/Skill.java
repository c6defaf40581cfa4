package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import org.jspecify.annotations.Nullable;

/** Something a technician can do. Technicians hold it at a level from 1 up, and requests ask for a least level. */
@PublicApi
public record Skill(String id, @Nullable String name) {
    public Skill {
        new Checks().text("id", id).text("name", name).throwIfAny();
    }
}

package dev.punctual.store.record.row;

import dev.punctual.model.Skill;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** A stored skill. */
@Entity(name = "Skill")
public class SkillRow extends RecordRow<Skill> {
    private @Nullable String name;

    SkillRow() {}

    public SkillRow(String territoryId, Skill skill) {
        super(territoryId, skill.id());
        name = skill.name();
    }

    @Override
    public Skill toModel() {
        return new Skill(id(), name);
    }
}

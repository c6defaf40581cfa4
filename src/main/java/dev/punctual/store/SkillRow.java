package dev.punctual.store;

import dev.punctual.model.Skill;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

@Entity(name = "Skill")
class SkillRow extends RecordRow<Skill> {
    private @Nullable String name;

    SkillRow() {}

    SkillRow(String territoryId, Skill skill) {
        super(territoryId, skill.id());
        name = skill.name();
    }

    @Override
    Skill toModel() {
        return new Skill(id(), name);
    }
}

package dev.punctual.store;

import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;
import dev.punctual.model.Skill;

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

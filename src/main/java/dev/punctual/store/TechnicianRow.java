package dev.punctual.store;

import dev.punctual.model.Technician;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Entity(name = "Technician")
@SuppressWarnings("NullAway.Init")
class TechnicianRow extends RecordRow<Technician> {
    private @Nullable String name;

    @ElementCollection
    @MapKeyColumn(name = "skill_id")
    @Column(name = "level")
    private Map<String, Integer> skills;

    TechnicianRow() {}

    TechnicianRow(String territoryId, Technician technician) {
        super(territoryId, technician.id());
        name = technician.name();
        skills = new HashMap<>(technician.skills());
    }

    @Override
    Technician toModel() {
        return new Technician(id(), name, skills);
    }
}

package dev.punctual.store.record.row;

import dev.punctual.model.Technician;
import dev.punctual.store.columns.AttributeColumns;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored technician, with their skill levels. */
@Entity(name = "Technician")
@SuppressWarnings("NullAway.Init")
public class TechnicianRow extends RecordRow<Technician> {
    private @Nullable String name;
    private @Nullable AttributeColumns attributes;

    @ElementCollection
    @MapKeyColumn(name = "skill_id")
    @Column(name = "level")
    private Map<String, Integer> skills;

    TechnicianRow() {}

    public TechnicianRow(String territoryId, Technician technician) {
        super(territoryId, technician.id());
        name = technician.name();
        attributes = AttributeColumns.of(technician.attributes());
        skills = new HashMap<>(technician.skills());
    }

    @Override
    public Technician toModel() {
        return new Technician(id(), name, skills, AttributeColumns.toModel(attributes));
    }
}

package dev.punctual.store;

import dev.punctual.model.ServiceType;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Entity(name = "ServiceType")
@SuppressWarnings("NullAway.Init")
class ServiceTypeRow extends RecordRow<ServiceType> {
    private @Nullable String name;
    private @Nullable LawColumns duration;

    @ElementCollection
    @MapKeyColumn(name = "technician_id")
    private Map<String, LawColumns> technicianDurations;

    @ElementCollection
    @MapKeyColumn(name = "skill_id")
    @Column(name = "level")
    private Map<String, Integer> skills;

    ServiceTypeRow() {}

    ServiceTypeRow(String territoryId, ServiceType type) {
        super(territoryId, type.id());
        name = type.name();
        skills = new HashMap<>(type.skills());
        duration = Convert.optional(type.duration(), LawColumns::of);
        technicianDurations = Convert.values(type.technicianDurations(), LawColumns::of);
    }

    @Override
    ServiceType toModel() {
        return new ServiceType(
                id(),
                name,
                skills,
                Convert.optional(duration, LawColumns::toModel),
                Convert.values(technicianDurations, LawColumns::toModel));
    }
}

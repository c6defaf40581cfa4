package dev.punctual.store.record.row;

import dev.punctual.model.ServiceType;
import dev.punctual.store.columns.DistributionColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stored service type. */
@Entity(name = "ServiceType")
@SuppressWarnings("NullAway.Init")
public class ServiceTypeRow extends RecordRow<ServiceType> {
    private @Nullable String name;
    private @Nullable DistributionColumns duration;

    @ElementCollection
    @MapKeyColumn(name = "technician_id")
    private Map<String, DistributionColumns> technicianDurations;

    @ElementCollection
    @MapKeyColumn(name = "skill_id")
    @Column(name = "level")
    private Map<String, Integer> skills;

    ServiceTypeRow() {}

    public ServiceTypeRow(String territoryId, ServiceType type) {
        super(territoryId, type.id());
        name = type.name();
        skills = new HashMap<>(type.skills());
        duration = Convert.optional(type.duration(), DistributionColumns::of);
        technicianDurations = Convert.values(type.technicianDurations(), DistributionColumns::of);
    }

    @Override
    public ServiceType toModel() {
        return new ServiceType(
                id(),
                name,
                skills,
                Convert.optional(duration, DistributionColumns::toModel),
                Convert.values(technicianDurations, DistributionColumns::toModel));
    }
}

package dev.punctual.model;

import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map of durations by technician that has already been checked and sorted. Copies of a request share it,
 * because it can be most of a request's size.
 */
final class Durations extends AbstractMap<String, Distribution> {
    private final Map<String, Distribution> byTechnician;

    private Durations(Map<String, Distribution> byTechnician) {
        this.byTechnician = Fields.sorted(byTechnician);
    }

    /**
     * Returns the durations as a checked map, adding any faults to the checks. The caller must throw if there are
     * faults.
     */
    static Map<String, Distribution> checked(Checks checks, Map<String, Distribution> byTechnician) {
        if (byTechnician.isEmpty() || byTechnician instanceof Durations) {
            return byTechnician.isEmpty() ? Map.of() : byTechnician;
        }
        Durations durations = new Durations(byTechnician);
        durations.forEach((technician, own) -> Distribution.check(
                checks.text("technicianDurations", technician), "technicianDurations." + technician, own));
        return durations;
    }

    @Override
    public Set<Entry<String, Distribution>> entrySet() {
        return byTechnician.entrySet();
    }

    @Override
    public Set<String> keySet() {
        return byTechnician.keySet();
    }

    @Override
    public boolean containsKey(@Nullable Object technicianId) {
        return byTechnician.containsKey(technicianId);
    }

    @Override
    public @Nullable Distribution get(@Nullable Object technicianId) {
        return byTechnician.get(technicianId);
    }
}

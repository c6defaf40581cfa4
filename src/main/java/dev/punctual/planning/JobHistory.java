package dev.punctual.planning;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.distribution.fit.GroupFit;
import dev.punctual.model.FittedDuration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Collects the durations of the finished jobs of one service type, and then fits distributions to them. */
public final class JobHistory {
    private final Map<String, DoubleStream.Builder> byTechnician = new HashMap<>();
    private final DoubleStream.Builder unattributed = DoubleStream.builder();
    private boolean empty = true;

    public void add(@Nullable String technicianId, double minutes) {
        (technicianId == null ? unattributed : byTechnician.computeIfAbsent(technicianId, id -> DoubleStream.builder()))
                .add(minutes);
        empty = false;
    }

    /**
     * Fits the service type's distribution, followed by those of its technicians. The list is empty if there are no
     * jobs. No job can be added afterwards.
     */
    public List<FittedDuration> fit(String serviceType, int version, FitOptions options) {
        if (empty) {
            return List.of();
        }
        Map<String, double[]> minutes = new HashMap<>();
        byTechnician.forEach((technicianId, builder) ->
                minutes.put(technicianId, builder.build().toArray()));
        GroupFit fit = GroupFit.of(minutes, unattributed.build().toArray(), options);
        List<FittedDuration> fits =
                new ArrayList<>(List.of(new FittedDuration(serviceType, null, version, fit.group())));
        fit.members()
                .forEach((technicianId, own) -> fits.add(new FittedDuration(serviceType, technicianId, version, own)));
        return fits;
    }
}

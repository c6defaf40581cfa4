package dev.punctual.store.record.row;

import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.store.columns.AttributeColumns;
import dev.punctual.store.columns.DistributionColumns;
import dev.punctual.store.columns.LocationColumns;
import dev.punctual.store.columns.WindowColumns;
import dev.punctual.store.database.Convert;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A stored request, as the ERP describes it. Its status is a copy of the work order's, kept here for queries. */
@Entity(name = "Request")
@SuppressWarnings("NullAway.Init")
public class RequestRow extends RecordRow<Request> {
    private @Nullable String name;
    private LocationColumns location;
    private @Nullable String serviceType;
    private int priority;
    private boolean optional;
    private @Nullable DistributionColumns duration;
    private @Nullable LocalDate dueDate;
    private double costPerDayLate;
    private double latenessWeight;
    private @Nullable Double maxLateProbability;
    private @Nullable String pinTechnicianId;
    private @Nullable Instant pinStart;
    private @Nullable String address;
    private @Nullable AttributeColumns attributes;

    @Enumerated(EnumType.STRING)
    private Request.Status status;

    @SuppressWarnings("UnusedVariable")
    private @Nullable Instant firstStart;

    /** The latest start in the request's dated windows. With firstStart, it lets a query filter requests by day. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable Instant lastStart;

    @ElementCollection
    @MapKeyColumn(name = "skill_id")
    @Column(name = "level")
    private Map<String, Integer> skills;

    @ElementCollection
    @OrderColumn(name = "position")
    private List<WindowColumns> windows;

    @ElementCollection
    @MapKeyColumn(name = "technician_id")
    private Map<String, DistributionColumns> technicianDurations;

    @ElementCollection
    private Set<TechnicianRule> technicians;

    @ElementCollection
    @Column(name = "predecessor_id")
    private Set<String> predecessors;

    @ElementCollection
    @MapKeyColumn(name = "kind")
    @Column(name = "amount")
    private Map<String, Double> demand;

    RequestRow() {}

    public RequestRow(String territoryId, Request request) {
        super(territoryId, request.id());
        name = request.name();
        address = request.address();
        attributes = AttributeColumns.of(request.attributes());
        location = LocationColumns.of(request.location());
        serviceType = request.serviceType();
        priority = request.priority();
        optional = request.optional();
        duration = Convert.optional(request.duration(), DistributionColumns::of);
        dueDate = request.dueDate();
        costPerDayLate = request.costPerDayLate();
        latenessWeight = request.latenessWeight();
        maxLateProbability = request.maxLateProbability();
        if (request.pin() != null) {
            pinTechnicianId = request.pin().technicianId();
            pinStart = request.pin().start();
        }
        status = Request.Status.OPEN;
        firstStart = RequestWindows.dates(request).stream()
                .map(Window.Dated::earliestStart)
                .min(Instant::compareTo)
                .orElse(null);
        lastStart = RequestWindows.dates(request).stream()
                .map(Window.Dated::latestStart)
                .max(Instant::compareTo)
                .orElse(null);
        skills = new HashMap<>(request.skills());
        windows = Convert.list(request.windows(), WindowColumns::of);
        technicianDurations = Convert.values(request.technicianDurations(), DistributionColumns::of);
        technicians = new HashSet<>();
        request.requiredTechnicians().forEach(id -> technicians.add(new TechnicianRule(Part.REQUIRED, id)));
        request.preferredTechnicians().forEach(id -> technicians.add(new TechnicianRule(Part.PREFERRED, id)));
        request.excludedTechnicians().forEach(id -> technicians.add(new TechnicianRule(Part.EXCLUDED, id)));
        predecessors = new HashSet<>(request.after());
        demand = new HashMap<>(request.demand());
    }

    @Override
    public Request toModel() {

        return new Request(
                id(),
                name,
                location.toModel(),
                serviceType,
                skills,
                priority,
                optional,
                Convert.list(windows, WindowColumns::toModel),
                Convert.optional(duration, DistributionColumns::toModel),
                Convert.values(technicianDurations, DistributionColumns::toModel),
                technicians(Part.REQUIRED),
                technicians(Part.PREFERRED),
                technicians(Part.EXCLUDED),
                dueDate,
                costPerDayLate,
                latenessWeight,
                maxLateProbability,
                pinTechnicianId == null && pinStart == null ? null : new Pin(pinTechnicianId, pinStart),
                predecessors,
                demand,
                status,
                address,
                AttributeColumns.toModel(attributes));
    }

    private Set<String> technicians(Part role) {
        return technicians.stream()
                .filter(rule -> rule.role() == role)
                .map(TechnicianRule::technicianId)
                .collect(Collectors.toSet());
    }

    /** How a request names a technician. */
    enum Part {
        REQUIRED,
        PREFERRED,
        EXCLUDED
    }

    /** A technician whom the request requires, prefers or excludes. */
    @Embeddable
    record TechnicianRule(@Enumerated(EnumType.STRING) Part role, String technicianId) {}
}

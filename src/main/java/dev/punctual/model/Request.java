package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A job to be done at a location.
 *
 * <p>A caller makes a request with {@link #builder}, or it is read from JSON or a table. It checks its own fields, and
 * the {@link Problem} that holds it checks its references to other records. Planning turns it into either a
 * {@link Visit} on a route or an {@link Unassigned} with a reason. A request is immutable, so a change, such as a new
 * {@link Status} for a stored request, is a copy made with {@link #toBuilder}.
 *
 * <p>A technician's duration is the first that exists of: {@code technicianDurations}, {@code duration}, the service
 * type's duration for that technician, and the service type's. A technician with none cannot be assigned. If nobody has
 * one, {@link Options#defaultDuration()} applies.
 *
 * @param skills the least level needed of each skill
 * @param priority decides what is served when not everything can be; it does not make a visit earlier
 * @param optional an optional request never displaces one that is not, whatever their priorities
 * @param windows the plan promises one of them; with none, any time will do
 * @param requiredTechnicians if any are listed, only one of them may serve it
 * @param preferredTechnicians if any are listed, anyone else costs {@link Options#preferenceCost()}
 * @param costPerDayLate paid for each day that the visit's shift starts after {@code dueDate}
 * @param latenessWeight the cost of one expected minute of starting after the window
 * @param maxLateProbability replaces {@link Options#maxLateProbability()} for this request
 * @param after ids of the requests that must come first, on the same route or an earlier day
 * @param demand how much of each kind of load the job takes from a shift's capacity
 * @param status if absent, a stored request keeps its status, and any other request is open
 * @param address where the job is, in words
 * @param attributes the user's own text fields, such as a phone number, which planning does not read
 */
@PublicApi
public record Request(
        String id,
        @Nullable String name,
        Location location,
        @Nullable String serviceType,
        Map<String, Integer> skills,
        int priority,
        boolean optional,
        List<Window> windows,
        @Nullable Distribution duration,
        Map<String, Distribution> technicianDurations,
        Set<String> requiredTechnicians,
        Set<String> preferredTechnicians,
        Set<String> excludedTechnicians,
        @Nullable LocalDate dueDate,
        double costPerDayLate,
        double latenessWeight,
        @Nullable Double maxLateProbability,
        @Nullable Pin pin,
        Set<String> after,
        Map<String, Double> demand,
        @Nullable Status status,
        @Nullable String address,
        Map<String, String> attributes) {
    public Request {
        skills = Fields.sorted(skills);
        windows = List.copyOf(windows);

        requiredTechnicians = Fields.sorted(requiredTechnicians);
        preferredTechnicians = Fields.sorted(preferredTechnicians);
        excludedTechnicians = Fields.sorted(excludedTechnicians);
        after = Fields.sorted(after);
        demand = Fields.sorted(demand);
        attributes = Fields.sorted(attributes);
        Checks checks = new Checks().text("id", id).text("name", name).text("serviceType", serviceType);
        Fields.checkSkills(checks, skills);
        Distribution.check(checks, "duration", duration);
        technicianDurations = Durations.checked(checks, technicianDurations);
        Fields.checkIds(checks, "requiredTechnicians", requiredTechnicians);
        Fields.checkIds(checks, "preferredTechnicians", preferredTechnicians);
        Fields.checkIds(checks, "excludedTechnicians", excludedTechnicians);
        Fields.checkIds(checks, "after", after);
        Fields.checkLoads(checks, "demand", demand);
        Fields.checkFreeText(checks, "address", address, Limits.MAX_ADDRESS_LENGTH);
        Fields.checkAttributes(checks, attributes);
        checks.between("priority", priority, 1, Limits.MAX_PRIORITY)
                .that(windows.size() <= Limits.MAX_WINDOWS, "windows", "has more than " + Limits.MAX_WINDOWS)
                .between("dueDate.year", dueDate == null ? null : dueDate.getYear(), 1970, 2199)
                .between("costPerDayLate", costPerDayLate, 0, Limits.MAX_AMOUNT)
                .that(costPerDayLate == 0 || dueDate != null, "costPerDayLate", "needs a dueDate")
                .between("latenessWeight", latenessWeight, 0, Limits.MAX_AMOUNT)
                .between("maxLateProbability", maxLateProbability, 0, 1)
                .that(!after.contains(id), "after", "names the request itself")
                .throwIfAny();
    }

    /** Makes a request that has no address or attributes. */
    public Request(
            String id,
            @Nullable String name,
            Location location,
            @Nullable String serviceType,
            Map<String, Integer> skills,
            int priority,
            boolean optional,
            List<Window> windows,
            @Nullable Distribution duration,
            Map<String, Distribution> technicianDurations,
            Set<String> requiredTechnicians,
            Set<String> preferredTechnicians,
            Set<String> excludedTechnicians,
            @Nullable LocalDate dueDate,
            double costPerDayLate,
            double latenessWeight,
            @Nullable Double maxLateProbability,
            @Nullable Pin pin,
            Set<String> after,
            Map<String, Double> demand,
            @Nullable Status status) {
        this(
                id,
                name,
                location,
                serviceType,
                skills,
                priority,
                optional,
                windows,
                duration,
                technicianDurations,
                requiredTechnicians,
                preferredTechnicians,
                excludedTechnicians,
                dueDate,
                costPerDayLate,
                latenessWeight,
                maxLateProbability,
                pin,
                after,
                demand,
                status,
                null,
                Map.of());
    }

    /** Where a request stands in its life. */
    public enum Status {
        OPEN,
        /** The request has a visit in the territory's schedule. */
        PLANNED,
        IN_PROGRESS,
        DONE,
        CANCELLED;

        public boolean isToPlan() {
            return this == OPEN || this == PLANNED;
        }
    }

    /** The windows that planning must meet: the request's own or, if its start is pinned, that moment alone. */
    public List<Window> windowsInForce() {
        Instant pinned = pin == null ? null : pin.start();
        return pinned == null ? windows : List.of(new Window.Dated(pinned, pinned));
    }

    public boolean isToPlan() {
        return status == null || status.isToPlan();
    }

    /**
     * Returns this request as a problem needs it: without a status, and with only the predecessors that are still to
     * do.
     */
    public Request toPlan(Predicate<String> stillToDo) {
        return status == null && after.stream().allMatch(stillToDo)
                ? this
                : toBuilder()
                        .after(after.stream().filter(stillToDo).collect(Collectors.toSet()))
                        .status(null)
                        .build();
    }

    /** Whether any technician has a duration for this request, from it or from its type. */
    public boolean hasDuration(@Nullable ServiceType type) {
        return duration != null
                || !technicianDurations.isEmpty()
                || (type != null
                        && (type.duration() != null
                                || !type.technicianDurations().isEmpty()));
    }

    public static Builder builder(String id, Location location) {
        return new Builder(id, location);
    }

    public Builder toBuilder() {
        return builder(id, location)
                .name(name)
                .serviceType(serviceType)
                .skills(skills)
                .priority(priority)
                .optional(optional)
                .windows(windows)
                .duration(duration)
                .technicianDurations(technicianDurations)
                .requiredTechnicians(requiredTechnicians)
                .preferredTechnicians(preferredTechnicians)
                .excludedTechnicians(excludedTechnicians)
                .dueDate(dueDate)
                .costPerDayLate(costPerDayLate)
                .latenessWeight(latenessWeight)
                .maxLateProbability(maxLateProbability)
                .pin(pin)
                .after(after)
                .demand(demand)
                .status(status)
                .address(address)
                .attributes(attributes);
    }

    @Override
    public String toString() {
        return LoggableText.of(this);
    }

    /** Sets the optional fields by name. */
    public static final class Builder {
        private String id;
        private Location location;
        private @Nullable String name;
        private @Nullable String serviceType;
        private Map<String, Integer> skills = Map.of();
        private int priority = 1;
        private boolean optional;
        private List<Window> windows = List.of();
        private @Nullable Distribution duration;
        private Map<String, Distribution> technicianDurations = Map.of();
        private Set<String> requiredTechnicians = Set.of();
        private Set<String> preferredTechnicians = Set.of();
        private Set<String> excludedTechnicians = Set.of();
        private @Nullable LocalDate dueDate;
        private double costPerDayLate;
        private double latenessWeight = 1;
        private @Nullable Double maxLateProbability;
        private @Nullable Pin pin;
        private Set<String> after = Set.of();
        private Map<String, Double> demand = Map.of();
        private @Nullable Status status;
        private @Nullable String address;
        private Map<String, String> attributes = Map.of();

        private Builder(String id, Location location) {
            this.id = id;
            this.location = location;
        }

        public Builder id(String id) {
            this.id = id;
            return this;
        }

        public Builder location(Location location) {
            this.location = location;
            return this;
        }

        public Builder name(@Nullable String name) {
            this.name = name;
            return this;
        }

        public Builder serviceType(@Nullable String serviceType) {
            this.serviceType = serviceType;
            return this;
        }

        public Builder skills(Map<String, Integer> skills) {
            this.skills = skills;
            return this;
        }

        public Builder priority(int priority) {
            this.priority = priority;
            return this;
        }

        public Builder optional(boolean optional) {
            this.optional = optional;
            return this;
        }

        public Builder windows(List<Window> windows) {
            this.windows = windows;
            return this;
        }

        public Builder duration(@Nullable Distribution duration) {
            this.duration = duration;
            return this;
        }

        public Builder technicianDurations(Map<String, Distribution> technicianDurations) {
            this.technicianDurations = technicianDurations;
            return this;
        }

        public Builder requiredTechnicians(Set<String> requiredTechnicians) {
            this.requiredTechnicians = requiredTechnicians;
            return this;
        }

        public Builder preferredTechnicians(Set<String> preferredTechnicians) {
            this.preferredTechnicians = preferredTechnicians;
            return this;
        }

        public Builder excludedTechnicians(Set<String> excludedTechnicians) {
            this.excludedTechnicians = excludedTechnicians;
            return this;
        }

        public Builder dueDate(@Nullable LocalDate dueDate) {
            this.dueDate = dueDate;
            return this;
        }

        public Builder costPerDayLate(double costPerDayLate) {
            this.costPerDayLate = costPerDayLate;
            return this;
        }

        public Builder latenessWeight(double latenessWeight) {
            this.latenessWeight = latenessWeight;
            return this;
        }

        public Builder maxLateProbability(@Nullable Double maxLateProbability) {
            this.maxLateProbability = maxLateProbability;
            return this;
        }

        public Builder pin(@Nullable Pin pin) {
            this.pin = pin;
            return this;
        }

        public Builder after(Set<String> after) {
            this.after = after;
            return this;
        }

        public Builder demand(Map<String, Double> demand) {
            this.demand = demand;
            return this;
        }

        public Builder status(@Nullable Status status) {
            this.status = status;
            return this;
        }

        public Builder address(@Nullable String address) {
            this.address = address;
            return this;
        }

        public Builder attributes(Map<String, String> attributes) {
            this.attributes = attributes;
            return this;
        }

        public Request build() {
            return new Request(
                    id,
                    name,
                    location,
                    serviceType,
                    skills,
                    priority,
                    optional,
                    windows,
                    duration,
                    technicianDurations,
                    requiredTechnicians,
                    preferredTechnicians,
                    excludedTechnicians,
                    dueDate,
                    costPerDayLate,
                    latenessWeight,
                    maxLateProbability,
                    pin,
                    after,
                    demand,
                    status,
                    address,
                    attributes);
        }
    }
}

package dev.punctual.model;

import dev.punctual.annotation.Internal;
import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import dev.punctual.travel.Location;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one technician's working time, which becomes at most one route.
 *
 * @param to where the route ends; if absent, it ends at {@code from}
 * @param openEnd the route ends at its last job, with no drive back
 * @param capacity by kind of load; a kind that is not listed is not limited
 * @param maxTravelMinutes caps the driving of a day on which everything takes its mean time
 * @param maxDutyMinutes caps the length of that same day, from leaving just in time for the first visit to the route's
 *     end
 * @param fixedCost paid if the shift has any visit
 */
@PublicApi
public record Shift(
        String id,
        String technicianId,
        Instant start,
        Instant end,
        Location from,
        @Nullable Location to,
        boolean openEnd,
        List<Break> breaks,
        List<Absence> absences,
        Map<String, Double> capacity,
        @Nullable Integer maxVisits,
        @Nullable Double maxTravelMinutes,
        @Nullable Double maxDutyMinutes,
        double fixedCost) {
    public Shift {
        breaks = List.copyOf(breaks);
        absences = List.copyOf(absences);
        capacity = Fields.sorted(capacity);
        Checks checks = new Checks().text("id", id).text("technicianId", technicianId);
        Fields.checkTime(checks, "start", start);
        Fields.checkTime(checks, "end", end);
        Fields.checkLoads(checks, "capacity", capacity);
        checks.that(end.isAfter(start), "end", "must be after start")
                .that(
                        Duration.between(start, end).toDays() < Limits.MAX_SHIFT_DAYS,
                        "end",
                        "must be less than " + Limits.MAX_SHIFT_DAYS + " days after start")
                .that(to == null || !openEnd, "to", "cannot be given with openEnd")
                .that(
                        breaks.size() + absences.size() <= Limits.MAX_PAUSES_PER_SHIFT,
                        "breaks",
                        "a shift has at most " + Limits.MAX_PAUSES_PER_SHIFT + " breaks and absences")
                .between("maxVisits", maxVisits, 0, Limits.MAX_REQUESTS)
                .between("maxTravelMinutes", maxTravelMinutes, 0, Limits.MAX_AMOUNT)
                .between("maxDutyMinutes", maxDutyMinutes, 0, Limits.MAX_AMOUNT)
                .between("fixedCost", fixedCost, 0, Limits.MAX_AMOUNT)
                .throwIfAny();
    }

    public static Builder builder(String id, String technicianId, Instant start, Instant end, Location from) {
        return new Builder(id, technicianId, start, end, from);
    }

    /** Whether something can start both in the window and in this shift. */
    public boolean meets(Window.Dated window) {
        return window.earliestStart().isBefore(end) && !window.latestStart().isBefore(start);
    }

    /** Where the route ends, unless its end is open. */
    public Location endLocation() {
        return to == null ? from : to;
    }

    /** Returns a builder for a copy of this shift with other times or another starting place. */
    public Builder toBuilder(Instant newStart, Instant newEnd, Location newFrom) {
        return toBuilder(id, technicianId, newStart, newEnd, newFrom);
    }

    /** Starts another shift with the same optional fields as this one. */
    @Internal
    public Builder toBuilder(String newId, String newTechnicianId, Instant newStart, Instant newEnd, Location newFrom) {
        return builder(newId, newTechnicianId, newStart, newEnd, newFrom)
                .to(to)
                .openEnd(openEnd)
                .breaks(breaks)
                .absences(absences)
                .capacity(capacity)
                .maxVisits(maxVisits)
                .maxTravelMinutes(maxTravelMinutes)
                .maxDutyMinutes(maxDutyMinutes)
                .fixedCost(fixedCost);
    }

    /** Sets the optional fields by name. */
    public static final class Builder {
        private final String id;
        private final String technicianId;
        private final Instant start;
        private final Instant end;
        private final Location from;
        private @Nullable Location to;
        private boolean openEnd;
        private List<Break> breaks = List.of();
        private List<Absence> absences = List.of();
        private Map<String, Double> capacity = Map.of();
        private @Nullable Integer maxVisits;
        private @Nullable Double maxTravelMinutes;
        private @Nullable Double maxDutyMinutes;
        private double fixedCost;

        private Builder(String id, String technicianId, Instant start, Instant end, Location from) {
            this.id = id;
            this.technicianId = technicianId;
            this.start = start;
            this.end = end;
            this.from = from;
        }

        public Builder to(@Nullable Location to) {
            this.to = to;
            return this;
        }

        public Builder openEnd(boolean openEnd) {
            this.openEnd = openEnd;
            return this;
        }

        public Builder breaks(List<Break> breaks) {
            this.breaks = breaks;
            return this;
        }

        public Builder absences(List<Absence> absences) {
            this.absences = absences;
            return this;
        }

        public Builder capacity(Map<String, Double> capacity) {
            this.capacity = capacity;
            return this;
        }

        public Builder maxVisits(@Nullable Integer maxVisits) {
            this.maxVisits = maxVisits;
            return this;
        }

        public Builder maxTravelMinutes(@Nullable Double maxTravelMinutes) {
            this.maxTravelMinutes = maxTravelMinutes;
            return this;
        }

        public Builder maxDutyMinutes(@Nullable Double maxDutyMinutes) {
            this.maxDutyMinutes = maxDutyMinutes;
            return this;
        }

        public Builder fixedCost(double fixedCost) {
            this.fixedCost = fixedCost;
            return this;
        }

        public Shift build() {
            return new Shift(
                    id,
                    technicianId,
                    start,
                    end,
                    from,
                    to,
                    openEnd,
                    breaks,
                    absences,
                    capacity,
                    maxVisits,
                    maxTravelMinutes,
                    maxDutyMinutes,
                    fixedCost);
        }
    }
}

package dev.punctual.planning.field;

import dev.punctual.model.Absence;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Limits;
import dev.punctual.model.Shift;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The times at which technicians were reported to be out. This is the only place that says when an outage ends. */
public final class Outages {
    private final Map<String, List<FieldEvent>> byTechnician;
    private final ZoneId zone;

    /** Collects the outages from the events. Events about requests are ignored. */
    public Outages(Collection<FieldEvent> events, ZoneId zone) {
        this.zone = zone;
        byTechnician = events.stream()
                .filter(event -> event.requestId() == null)
                .distinct()
                .sorted(Comparator.comparing(FieldEvent::time))
                .collect(Collectors.groupingBy(event -> Objects.requireNonNull(event.technicianId())));
    }

    /**
     * Returns the first sentence of the reason for a visit that is lost to an outage. Other code matches on its words.
     */
    public static String isOut(String technicianId) {
        return "Technician '" + technicianId + "' was reported out.";
    }

    /** Returns the shift without the times at which its technician is out, or nothing if no time is left. */
    public Optional<Shift> cut(Shift shift) {
        return cut(shift, shift.start());
    }

    /**
     * Works like {@link #cut(Shift)} on the remaining part of a shift. {@code began} is the start of the whole shift,
     * which for a night shift may be on the day before.
     */
    public Optional<Shift> cut(Shift shift, Instant began) {
        Instant start = shift.start();
        Instant end = shift.end();
        List<Absence> absences = new ArrayList<>(shift.absences());
        for (Absence out : during(shift, began)) {
            if (!out.start().isAfter(start)) {
                start = Collections.max(List.of(start, out.end()));
            } else if (out.end().isBefore(end)
                    && absences.size() + shift.breaks().size() < Limits.MAX_PAUSES_PER_SHIFT) {
                absences.add(out);
            } else {
                end = Collections.min(List.of(end, out.start()));
            }
        }
        return end.isAfter(start)
                ? Optional.of(shift.toBuilder(start, end, shift.from())
                        .absences(absences)
                        .build())
                : Optional.empty();
    }

    /** Returns the outages that overlap the shift, in order of their start. */
    public List<Absence> during(Shift shift) {
        return during(shift, shift.start());
    }

    private List<Absence> during(Shift shift, Instant began) {
        return byTechnician.getOrDefault(shift.technicianId(), List.of()).stream()
                .filter(event -> event.time().isBefore(shift.end())
                        && end(event, began, shift.end()).isAfter(shift.start()))
                .map(event -> new Absence(event.time(), end(event, began, shift.end())))
                .toList();
    }

    /**
     * Whether a visit at these times is lost, because it overlaps an outage or follows one that lasts to the shift's
     * end.
     */
    public boolean ruleOut(Shift shift, Instant start, Instant end) {
        return during(shift).stream()
                .anyMatch(out -> !out.start().isAfter(end)
                        && (out.end().isAfter(start) || !out.end().isBefore(shift.end())));
    }

    /**
     * Returns when an outage ends. One that gives no end lasts until midnight. It also covers the rest of a night shift
     * that began before that midnight, or that the technician has left.
     */
    private Instant end(FieldEvent out, Instant shiftStart, Instant shiftEnd) {
        if (out.until() != null) {
            return out.until();
        }
        Instant midnight = LocalDate.ofInstant(out.time(), zone)
                .plusDays(1)
                .atStartOfDay(zone)
                .toInstant();
        return out.type() == FieldEvent.Type.TECHNICIAN_LEFT || shiftStart.isBefore(midnight)
                ? Collections.max(List.of(midnight, shiftEnd))
                : midnight;
    }
}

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

    /** Events of other types are passed over. */
    public Outages(Collection<FieldEvent> events, ZoneId zone) {
        this.zone = zone;
        byTechnician = events.stream()
                .filter(event -> event.requestId() == null)
                .distinct()
                .sorted(Comparator.comparing(FieldEvent::time))
                .collect(Collectors.groupingBy(event -> Objects.requireNonNull(event.technicianId())));
    }

    /** The sentence with which the reason for a lost visit begins. */
    public static String isOut(String technicianId) {
        return "Technician '" + technicianId + "' was reported out.";
    }

    /** What is left of a shift, if anything. */
    public Optional<Shift> cut(Shift shift) {
        return cut(shift, shift.start());
    }

    /** The same for the rest of a shift that began at this time, which for a night shift may be the day before. */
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

    /** In order of their start. */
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

    /** Whether a visit at these times is lost: it meets an outage, or lies beyond one that lasts out the shift. */
    public boolean ruleOut(Shift shift, Instant start, Instant end) {
        return during(shift).stream()
                .anyMatch(out -> !out.start().isAfter(end)
                        && (out.end().isAfter(start) || !out.end().isBefore(shift.end())));
    }

    /** With no end of its own, it lasts the day, and all of a night shift that begins on that day. */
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

package dev.punctual.planning;

import dev.punctual.model.Absence;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Limits;
import dev.punctual.model.Shift;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The times at which technicians were reported to be out. */
public final class Outages {
    private final Map<String, List<FieldEvent>> byTechnician;
    private final ZoneId zone;

    /** Events of other types are passed over. */
    public Outages(Collection<FieldEvent> events, ZoneId zone) {
        this.zone = zone;
        byTechnician = events.stream()
                .filter(event -> event.type() == FieldEvent.Type.TECHNICIAN_OUT)
                .distinct()
                .sorted(Comparator.comparing(FieldEvent::time))
                .collect(Collectors.groupingBy(event -> Objects.requireNonNull(event.technicianId())));
    }

    /** What is left of a shift, if anything. */
    public Optional<Shift> cut(Shift shift) {
        Instant start = shift.start();
        Instant end = shift.end();
        List<Absence> absences = new ArrayList<>(shift.absences());
        for (Absence out : during(shift)) {
            if (!out.start().isAfter(start)) {
                start = Instants.later(start, out.end());
            } else if (out.end().isBefore(end)
                    && absences.size() + shift.breaks().size() < Limits.MAX_PAUSES_PER_SHIFT) {
                absences.add(out);
            } else {
                end = Instants.earlier(end, out.start());
            }
        }
        return end.isAfter(start)
                ? Optional.of(shift.toBuilder(start, end, shift.from())
                        .absences(absences)
                        .build())
                : Optional.empty();
    }

    /** In order of their start. */
    List<Absence> during(Shift shift) {
        return byTechnician.getOrDefault(shift.technicianId(), List.of()).stream()
                .map(event -> new Absence(event.time(), end(event, shift)))
                .filter(out -> out.start().isBefore(shift.end()) && out.end().isAfter(shift.start()))
                .toList();
    }

    /** With no end of its own, it lasts the day, and all of a night shift that begins on that day. */
    private Instant end(FieldEvent out, Shift shift) {
        Instant midnight = LocalDate.ofInstant(out.time(), zone)
                .plusDays(1)
                .atStartOfDay(zone)
                .toInstant();
        return Objects.requireNonNullElse(
                out.until(), shift.start().isBefore(midnight) ? Instants.later(midnight, shift.end()) : midnight);
    }
}

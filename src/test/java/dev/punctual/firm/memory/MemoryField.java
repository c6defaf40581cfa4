package dev.punctual.firm.memory;

import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.schedule.ledger.FieldLog;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Events and completions in memory. */
record MemoryField(Tables tables) implements FieldLog {

    @Override
    public List<FieldEvent> find(Set<String> ids) {
        return ids.stream().map(tables.events::get).filter(Objects::nonNull).toList();
    }

    @Override
    public void add(List<FieldEvent> events) {
        events.forEach(event -> tables.events.put(FieldLog.id(event), event));
    }

    @Override
    public void remove(FieldEvent event) {
        tables.events.remove(FieldLog.id(event));
    }

    @Override
    public void remove(Completion completion) {
        tables.completions.remove(completion.id());
    }

    /** Returns no more reports than the database would, so that the rules cannot come to rely on more. */
    @Override
    public List<FieldEvent> outagesSince(Instant time) {
        Instant dayBefore = time.minus(Duration.ofDays(1));
        return tables.events.values().stream()
                .filter(event -> event.requestId() == null
                        && (!event.time().isBefore(dayBefore)
                                || event.type() == FieldEvent.Type.TECHNICIAN_LEFT
                                || (event.until() != null && event.until().isAfter(time))))
                .toList();
    }

    @Override
    public Map<String, Completion> completions(Collection<String> ids) {
        return ids.stream()
                .distinct()
                .filter(tables.completions::containsKey)
                .collect(Collectors.toMap(id -> id, tables.completions::get));
    }

    @Override
    public void save(List<Completion> completions) {
        completions.forEach(job -> tables.completions.put(job.id(), job));
    }
}

package dev.punctual.schedule.intake;

import dev.punctual.input.Checks;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.FieldLog;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.StatusMark;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.PublishedRoutes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stores events from the field, and takes back single events that were sent in error. It keeps the statuses of work
 * orders and the completions that are derived from events up to date.
 */
public final class FieldIntake {
    /** The most events in one call. The limit bounds how long the call holds the territory's lock. */
    public static final int MOST_AT_ONCE = 10_000;

    private final Ledger ledger;

    public FieldIntake(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Stores all of the events or none, and returns how many of them were new. */
    public int add(List<FieldEvent> events) {
        new Checks()
                .that(events.size() <= MOST_AT_ONCE, "", "has more than " + MOST_AT_ONCE + " events")
                .throwIfAny();
        Map<String, WorkOrder> orders = PublishedRoutes.byId(ledger.orders()
                .find(events.stream()
                        .flatMap(event -> Stream.ofNullable(event.requestId()))
                        .collect(Collectors.toSet())));
        checkReferences(events, orders.keySet());
        Set<FieldEvent> fresh = new LinkedHashSet<>(events);
        ledger.field()
                .find(fresh.stream().map(FieldLog::id).collect(Collectors.toSet()))
                .forEach(fresh::remove);
        ledger.field().add(List.copyOf(fresh));
        Map<String, WorkOrder> changed = new TreeMap<>();
        for (FieldEvent event : fresh) {
            if (event.requestId() != null) {
                WorkOrder order =
                        Objects.requireNonNull(changed.getOrDefault(event.requestId(), orders.get(event.requestId())));
                changed.put(order.id(), order.plusEvent(event));
            }
        }
        saveWithCompletions(orders, changed.values());
        RosterChanges.afterOutages(
                ledger,
                fresh.stream().filter(event -> event.requestId() == null).toList());
        RosterChanges.afterWork(ledger, changed.values());
        return fresh.size();
    }

    private void checkReferences(List<FieldEvent> events, Set<String> requestIds) {
        Set<String> technicianIds = ledger.roster().technicianIds();
        List<InputError> faults = new ArrayList<>();
        for (int index = 0; index < events.size() && faults.size() < ConflictException.MOST_LISTED; index++) {
            FieldEvent event = events.get(index);
            String path = events.size() == 1 ? "" : "[" + index + "].";
            if (event.requestId() != null && !requestIds.contains(event.requestId())) {
                faults.add(new InputError(path + "requestId", "there is no request '" + event.requestId() + "'"));
            }
            if (event.technicianId() != null && !technicianIds.contains(event.technicianId())) {
                faults.add(
                        new InputError(path + "technicianId", "there is no technician '" + event.technicianId() + "'"));
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** Takes back an event that was sent in error, with what followed from it. */
    public void takeBack(String id) {
        FieldEvent event = ledger.field().find(Set.of(id)).stream()
                .findFirst()
                .orElseThrow(() -> new MissingException("event", id));
        List<WorkOrder> orders =
                ledger.orders().find(Stream.ofNullable(event.requestId()).toList());
        ledger.field().remove(event);
        if (event.requestId() == null) {
            RosterChanges.afterTakingBack(ledger, event);
        }
        saveWithCompletions(
                PublishedRoutes.byId(orders),
                orders.stream()
                        .map(order -> order.withEvents(order.events().stream()
                                .filter(other -> !other.equals(event))
                                .toList()))
                        .toList());
        RosterChanges.afterWork(ledger, orders);
    }

    /**
     * Saves the changed orders, and updates the completions that are derived from their events. A completion that a
     * caller sent is left alone; it is recognised by differing from the one that the earlier events gave.
     */
    private void saveWithCompletions(Map<String, WorkOrder> before, Collection<WorkOrder> after) {
        ledger.orders().save(after);
        TimeWorked time = new TimeWorked(
                ledger, Stream.concat(before.values().stream(), after.stream()).toList());
        Map<String, Completion> old = time.completions(after.stream()
                .map(order -> Objects.requireNonNull(before.get(order.id())))
                .toList());
        Map<String, Completion> now = time.completions(after);
        Set<String> ids = new TreeSet<>(old.keySet());
        ids.addAll(now.keySet());
        Map<String, Completion> stored = ledger.field().completions(ids);
        ids.removeIf(id -> stored.containsKey(id) && !isSameJob(stored.get(id), old.get(id)));
        ledger.field()
                .save(ids.stream().flatMap(id -> Stream.ofNullable(now.get(id))).toList());
        ids.stream()
                .filter(id -> !now.containsKey(id))
                .flatMap(id -> Stream.ofNullable(stored.get(id)))
                .forEach(ledger.field()::remove);
    }

    private static boolean isSameJob(Completion stored, @Nullable Completion derived) {
        return derived != null
                && Objects.equals(stored.start(), derived.start())
                && stored.minutes() == derived.minutes();
    }

    /** Marks as done the requests of newly sent completions, unless a completion belongs to an earlier attempt. */
    public void close(List<Completion> completions) {
        Map<String, Completion> latest = new HashMap<>();
        Comparator<Completion> byStart =
                Comparator.comparing(Completion::start, Comparator.nullsLast(Comparator.naturalOrder()));
        completions.stream()
                .filter(job -> job.requestId() != null)
                .forEach(job -> latest.merge(job.requestId(), job, BinaryOperator.maxBy(byStart)));
        Instant now = ledger.now();
        ledger.orders()
                .save(ledger.orders().find(latest.keySet()).stream()
                        .filter(order -> order.status() != Request.Status.DONE
                                && !isOfEarlierAttempt(Objects.requireNonNull(latest.get(order.id())), order))
                        .map(order -> order.marked(Request.Status.DONE, StatusMark.Source.COMPLETION, now))
                        .toList());
    }

    private static boolean isOfEarlierAttempt(Completion job, WorkOrder order) {
        Instant start = job.start();
        return start != null
                && order.erp().reopenings().stream()
                        .anyMatch(
                                reopening -> reopening.lastReport() != null && !start.isAfter(reopening.lastReport()));
    }
}

package dev.punctual.planning.field;

import dev.punctual.model.FieldEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sorts one request's events into attempts. This is the only place that says when a job began and ended: statuses,
 * completions and the live plan all read it. The result depends on the events' own times alone, and not on the order in
 * which they came.
 */
public final class Attempts {
    /** For events at the same instant. */
    private static final List<FieldEvent.Type> STEPS = List.of(
            FieldEvent.Type.ON_THE_WAY,
            FieldEvent.Type.STARTED,
            FieldEvent.Type.PAUSED,
            FieldEvent.Type.HANDED_OVER,
            FieldEvent.Type.RESUMED,
            FieldEvent.Type.NOT_COMPLETED,
            FieldEvent.Type.FINISHED,
            FieldEvent.Type.CANCELLED);

    private static final Comparator<FieldEvent> IN_ORDER = Comparator.comparing(FieldEvent::time)
            .thenComparing(event -> STEPS.indexOf(event.type()))
            .thenComparing(FieldEvent::toString);

    private final List<Attempt> attempts = new ArrayList<>();
    private AttemptReader reader = new AttemptReader(0);

    private Attempts() {}

    /** Oldest first. The last is the current one, and may have no reports yet. */
    public static List<Attempt> of(Collection<FieldEvent> events, List<Reopening> reopenings) {
        Attempts sorted = new Attempts();
        Deque<FieldEvent> waiting = events.stream().sorted(IN_ORDER).collect(Collectors.toCollection(ArrayDeque::new));
        for (int count = 0; count < reopenings.size(); count++) {
            Reopening reopening = reopenings.get(count);
            while (!waiting.isEmpty() && sorted.precedes(waiting.peek(), reopening)) {
                sorted.read(waiting.remove(), count);
            }
            sorted.next(sorted.reader.closedAt(reopening.at()), count + 1);
        }
        waiting.forEach(event -> sorted.read(event, reopenings.size()));
        sorted.attempts.add(sorted.reader.attempt());
        return List.copyOf(sorted.attempts);
    }

    /**
     * The office often hears of a return visit only after it was made. So a report that is older than the reopening
     * still begins the new attempt if it was not known then, and starts work on a job that had ended.
     */
    private boolean precedes(FieldEvent event, Reopening reopening) {
        if (reopening.lastReport() != null && !event.time().isAfter(reopening.lastReport())) {
            return true;
        }
        boolean beginsAgain = reader.hasOutcome()
                && (event.type() == FieldEvent.Type.ON_THE_WAY || event.type() == FieldEvent.Type.STARTED);
        return event.time().isBefore(reopening.at()) && !beginsAgain;
    }

    private void read(FieldEvent event, int reopenings) {
        reader.read(event);
        if (reader.isGivenUp()) {
            next(reader.attempt(), reopenings);
        }
    }

    private void next(Attempt ended, int reopenings) {
        if (ended.stage() != Attempt.Stage.NOT_STARTED) {
            attempts.add(ended);
        }
        reader = new AttemptReader(reopenings);
    }
}

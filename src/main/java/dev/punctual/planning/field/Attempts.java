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
 * Sorts one request's events into attempts. This is the only place that decides when a job began and ended: statuses,
 * completions and the live plan all rely on it.
 *
 * <p>{@link #of} sorts the events by time and feeds them to an {@link AttemptReader}. An attempt is closed, and the
 * next one begun, when the job is reported as not completed or the request is reopened. The result is the list of
 * attempts. It depends on the events' own times, and not on the order in which they arrived.
 */
public final class Attempts {
    /** The order in which to read events that have the same time. */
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

    /** Returns the attempts, oldest first. The last is the current attempt, which may have no reports yet. */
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
     * Whether an event belongs to the attempt that a reopening closes.
     *
     * <p>That is normally so if the event is older than the reopening. But the office often hears of a return visit
     * only after it was made. So a departure or a start on a job that had ended belongs to the new attempt, if it is
     * later than every report that was known at the reopening.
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

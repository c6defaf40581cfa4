package dev.punctual.planning.field;

import dev.punctual.model.FieldEvent;
import dev.punctual.planning.field.Attempt.Stage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one attempt through its events, which it is given in order of time. */
final class AttemptReader {
    private final int reopenings;
    private final List<Stint> stints = new ArrayList<>();
    private Stage stage = Stage.NOT_STARTED;
    private @Nullable FieldEvent departure;
    private @Nullable FieldEvent outcome;

    AttemptReader(int reopenings) {
        this.reopenings = reopenings;
    }

    void read(FieldEvent event) {
        switch (event.type()) {
            case ON_THE_WAY -> departure = running() == null && outcome == null ? event : null;
            case STARTED, RESUMED -> start(event);
            case PAUSED -> interrupt(event, Stage.PAUSED);
            case HANDED_OVER -> interrupt(event, Stage.HANDED_OVER);
            case FINISHED -> conclude(event, Stage.FINISHED);
            case NOT_COMPLETED -> conclude(event, Stage.NOT_COMPLETED);
            case CANCELLED -> cancel(event);
            case TECHNICIAN_OUT, TECHNICIAN_LEFT -> throw new IllegalArgumentException(event + " is about no request");
        }
    }

    /** Of a technician's starts the first counts. A colleague's start takes the job over. */
    private void start(FieldEvent event) {
        Stint running = running();
        if (running != null && isBy(running, event)) {
            return;
        }
        endRunning(event.time(), false);
        stints.add(newStint(event, event.time(), null));
        stage = outcome == null ? Stage.STARTED : stage;
    }

    private void interrupt(FieldEvent event, Stage reached) {
        Stint last = last();
        // A colleague has the job by now, so this is old news.
        if (last != null && !isBy(last, event)) {
            return;
        }
        if (last == null) {
            stints.add(newStint(event, null, event.time()));
        }
        endRunning(event.time(), true);
        departure = null;
        stage = outcome == null && stage != Stage.HANDED_OVER ? reached : stage;
    }

    /** Work that was done is done, whatever else is reported. Of a technician's ends the last counts. */
    private void conclude(FieldEvent event, Stage reached) {
        Stint last = last();
        boolean own = last != null && isBy(last, event);
        boolean finishedAgain = stage == Stage.FINISHED && reached == Stage.FINISHED;
        if (last != null && own && finishedAgain) {
            stints.set(stints.size() - 1, last.endedAt(event.time(), true));
        }
        // The technician had stopped, so they went on with it at a time that was not reported.
        boolean resumedUnseen = last != null
                && outcome == null
                && last.ended() != null
                && last.ended().isBefore(event.time());
        endRunning(event.time(), own);
        if (outcome == null || reached == Stage.FINISHED) {
            if (!own || resumedUnseen) {
                stints.add(newStint(event, null, event.time()));
            }
            stage = reached;
            outcome = event;
        }
        departure = null;
    }

    private void cancel(FieldEvent event) {
        if (outcome == null) {
            endRunning(event.time(), false);
            stage = Stage.CANCELLED;
            outcome = event;
            departure = null;
        }
    }

    /** It takes the place of the technician's departure. */
    private Stint newStint(FieldEvent event, @Nullable Instant started, @Nullable Instant ended) {
        String technicianId = Objects.requireNonNull(event.technicianId());
        Instant left = departure != null && technicianId.equals(departure.technicianId()) ? departure.time() : null;
        departure = null;
        return new Stint(technicianId, left, started, ended, false);
    }

    private void endRunning(Instant time, boolean reported) {
        Stint running = running();
        if (running != null) {

            stints.set(stints.size() - 1, running.endedAt(time, reported));
        }
    }

    private static boolean isBy(Stint stint, FieldEvent event) {
        return stint.technicianId().equals(event.technicianId());
    }

    private @Nullable Stint last() {
        return stints.isEmpty() ? null : stints.get(stints.size() - 1);
    }

    private @Nullable Stint running() {
        Stint last = last();
        return last != null && last.ended() == null ? last : null;
    }

    boolean hasOutcome() {
        return outcome != null;
    }

    boolean isGivenUp() {
        return stage == Stage.NOT_COMPLETED;
    }

    /** A start after the finish is left out until it has an end too, as done stays done. */
    Attempt attempt() {
        boolean startedAgain = stage == Stage.FINISHED && running() != null;
        return new Attempt(
                stage, stints.subList(0, stints.size() - (startedAgain ? 1 : 0)), departure, outcome, reopenings);
    }

    /** The attempt, with whatever was still going on ended at this time. */
    Attempt closedAt(Instant time) {
        if (stage != Stage.FINISHED) {
            endRunning(time, false);
        }
        return attempt().calledOff();
    }
}

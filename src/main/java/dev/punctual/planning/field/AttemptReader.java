package dev.punctual.planning.field;

import dev.punctual.model.FieldEvent;
import dev.punctual.planning.field.Attempt.Stage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds one {@link Attempt} from its events, which it must be given in order of time. */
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

    /**
     * Handles a start. A repeated start by the technician who is at work is ignored, and a start by a colleague takes
     * the job over.
     */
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
        // A colleague has taken the job over since, so this report is out of date.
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

    /**
     * Handles a report that the job is finished or not completed. A finish overrides any earlier outcome. If the same
     * technician reports a finish twice, the later time counts.
     */
    private void conclude(FieldEvent event, Stage reached) {
        Stint last = last();
        boolean own = last != null && isBy(last, event);
        boolean finishedAgain = stage == Stage.FINISHED && reached == Stage.FINISHED;
        if (last != null && own && finishedAgain) {
            stints.set(stints.size() - 1, last.endedAt(event.time(), true));
        }
        // If the last stint ended before this report, the work must have been resumed at a time that was not reported.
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

    /**
     * Begins a stint and clears the pending departure. If the departure is this technician's, the stint keeps its time.
     */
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

    /**
     * Returns the attempt so far. A start that is reported after the finish does not reopen the job, so its stint is
     * left out until it has ended too.
     */
    Attempt attempt() {
        boolean startedAgain = stage == Stage.FINISHED && running() != null;
        return new Attempt(
                stage, stints.subList(0, stints.size() - (startedAgain ? 1 : 0)), departure, outcome, reopenings);
    }

    /** Returns the attempt, with any work that was still going on ended at this time. */
    Attempt closedAt(Instant time) {
        if (stage != Stage.FINISHED) {
            endRunning(time, false);
        }
        return attempt().calledOff();
    }
}

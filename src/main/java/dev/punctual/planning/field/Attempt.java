package dev.punctual.planning.field;

import dev.punctual.model.FieldEvent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a request, from setting out to finishing or giving up. {@link Attempts} builds these from the events.
 *
 * @param stints the periods of work, in order of time
 * @param departure the report of a technician who is on the way and has not yet started
 * @param outcome the report that finished, cancelled or gave up the job
 * @param reopenings how often the request had been reopened before this attempt
 */
public record Attempt(
        Stage stage,
        List<Stint> stints,
        @Nullable FieldEvent departure,
        @Nullable FieldEvent outcome,
        int reopenings) {
    /**
     * A marker that is put last in a request's attempts when the request is not to be planned, and is in the problem
     * only so that the work already done on it is shown.
     */
    public static final Attempt NOT_TO_PLAN = new Attempt(Stage.CANCELLED, List.of(), null, null, 0);

    public Attempt {
        stints = List.copyOf(stints);
    }

    /** How far an attempt has come. */
    public enum Stage {
        NOT_STARTED,
        STARTED,
        PAUSED,
        HANDED_OVER,
        NOT_COMPLETED,
        FINISHED,
        CANCELLED
    }

    /** Whether some of the work is done, and the rest needs a visit. */
    public boolean isInterrupted() {
        return stage == Stage.PAUSED || stage == Stage.HANDED_OVER;
    }

    /** Whether no further visit is to be planned, as the job is being done or is over. */
    public boolean isSettled() {
        return stage == Stage.STARTED || stage == Stage.FINISHED || stage == Stage.CANCELLED;
    }

    /** Returns the total minutes of the stints that have ended. */
    public double minutesWorked() {
        return stints.stream().mapToDouble(Stint::minutes).sum();
    }

    public @Nullable Stint lastStint() {
        return stints.isEmpty() ? null : stints.get(stints.size() - 1);
    }

    /** Returns this attempt without its departure, so that nobody is on the way. */
    public Attempt calledOff() {
        return new Attempt(stage, stints, null, outcome, reopenings);
    }

    /**
     * Returns this attempt at a stage that was set without an event. A stint that is still going on ends at this time.
     */
    public Attempt endedAs(Stage reached, Instant time) {
        List<Stint> ended = stints.stream()
                .map(stint -> stint.ended() == null ? stint.endedAt(time, false) : stint)
                .toList();
        return new Attempt(reached, ended, null, outcome, reopenings);
    }
}

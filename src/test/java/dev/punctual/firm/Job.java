package dev.punctual.firm;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The truth about one request: what really happened, what its customer was told, and what the product has heard. */
public final class Job {

    /** A window that the customer was told. */
    public record Told(Window.Dated window, Instant at) {}

    /** A shift that the dispatcher chose. */
    public record Held(Shift shift, Instant at) {
        @Override
        public String toString() {
            return "held for " + shift.id() + " at " + at;
        }
    }

    /** The part of a job's history from its creation or a reopening to the next reopening. */
    public static final class Round {
        public final List<FieldEvent> sent = new ArrayList<>();
        public final Set<FieldEvent> heard = new LinkedHashSet<>();
        private final Set<FieldEvent.Type> typesHeard = EnumSet.noneOf(FieldEvent.Type.class);

        /** The time worked since the last visit that was not completed. */
        public Duration worked = Duration.ZERO;

        public boolean finished;
        public boolean cancelled;

        /** What the office has told the product: done, cancelled or nothing. */
        public Request.Status closedAs;

        public boolean isAllHeard() {
            return heard.size() == sent.size();
        }

        public boolean hasHeard(FieldEvent.Type type) {
            return typesHeard.contains(type);
        }
    }

    public final String id;
    public final List<Round> rounds = new ArrayList<>(List.of(new Round()));

    /** The request as it was last sent to the product. */
    public Request record;

    /** Whether the ERP has ever sent it. */
    public boolean listed;

    /** The technician who has the job in hand. */
    public String worker;

    public Told promise;

    /** Whether the promise was announced as broken since it last had a visit. */
    public boolean announced;

    public Held hold;

    public Job(Request record) {
        this.id = record.id();
        this.record = record;
    }

    public Round round() {
        return rounds.get(rounds.size() - 1);
    }

    /** Whether a technician who called would find work to do. */
    public boolean isAvailable() {
        return worker == null && !round().finished && !round().cancelled;
    }

    /** The latest report that the product has heard in this round, of any type. */
    public Optional<FieldEvent> lastHeard() {
        return round().heard.stream().max(Comparator.comparing(FieldEvent::time));
    }

    /** The latest report of this round that the product has heard, other than a departure. */
    public Optional<FieldEvent> lastWorkHeard() {
        return round().heard.stream()
                .filter(event -> event.type() != FieldEvent.Type.ON_THE_WAY)
                .max(Comparator.comparing(FieldEvent::time));
    }

    /** The status that follows from what the product has heard. Planned counts as open. */
    public Request.Status status() {
        Round round = round();
        if (round.closedAs == Request.Status.DONE || round.hasHeard(FieldEvent.Type.FINISHED)) {
            return Request.Status.DONE;
        }
        if (round.closedAs == Request.Status.CANCELLED || round.hasHeard(FieldEvent.Type.CANCELLED)) {
            return Request.Status.CANCELLED;
        }
        return lastWorkHeard()
                        .filter(event -> event.type() != FieldEvent.Type.NOT_COMPLETED)
                        .isPresent()
                ? Request.Status.IN_PROGRESS
                : Request.Status.OPEN;
    }

    public boolean isOpen() {
        return status() == Request.Status.OPEN;
    }

    /** Whether, as far as the product has heard, a technician is working on it. */
    public boolean isRunning() {
        return status() == Request.Status.IN_PROGRESS && !isInterrupted();
    }

    public boolean isInterrupted() {
        return status() == Request.Status.IN_PROGRESS
                && lastWorkHeard()
                        .filter(event ->
                                event.type() == FieldEvent.Type.PAUSED || event.type() == FieldEvent.Type.HANDED_OVER)
                        .isPresent();
    }

    public boolean isReturnVisit() {
        return rounds.stream().anyMatch(round -> round.hasHeard(FieldEvent.Type.NOT_COMPLETED));
    }

    /** The dated windows that bind its next visit. With none, any day may do. */
    public List<Window.Dated> windows() {
        if (promise != null) {
            return List.of(promise.window());
        }
        return terms().windows().stream()
                .filter(Window.Dated.class::isInstance)
                .map(Window.Dated.class::cast)
                .toList();
    }

    /**
     * The job's record without the windows that a visit which was not completed has used up. Those are the windows that
     * opened by half an hour after that visit, and close within a day of it.
     */
    public Request terms() {
        Instant givenUp = round().heard.stream()
                .filter(event -> event.type() == FieldEvent.Type.NOT_COMPLETED)
                .map(FieldEvent::time)
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (givenUp == null) {
            return record;
        }
        Predicate<Window> usedUp = window -> window instanceof Window.Dated dated
                && dated.earliestStart().isBefore(givenUp.plus(Duration.ofMinutes(30)))
                && dated.latestStart().isBefore(givenUp.plus(Duration.ofDays(1)));
        return record.toBuilder()
                .windows(record.windows().stream().filter(usedUp.negate()).toList())
                .build();
    }

    /**
     * Whether the job must be listed as missed. A job that was cancelled before its return visit and then reopened is
     * exempt, because its first windows may no longer bind it.
     */
    public boolean isMissed(Instant now) {
        return isOpen() && (promise != null || rounds.size() == 1 || !isReturnVisit()) && haveWindowsClosed(now);
    }

    public boolean haveWindowsClosed(Instant now) {
        List<Window.Dated> windows = windows();
        return !windows.isEmpty()
                && windows.stream().allMatch(window -> window.latestStart().isBefore(now));
    }

    public void tell(Window.Dated window, Instant now) {
        promise = new Told(window, now);
        announced = false;
    }

    /**
     * Notes that the product has heard an event. A visit that is given up uses up its promise and hold, unless they are
     * for a much later time, or were made afterwards for any later time.
     */
    void hear(FieldEvent event) {
        Round round = rounds.stream()
                .filter(each -> each.sent.contains(event))
                .findFirst()
                .orElseThrow();
        boolean givesUp = event.type() == FieldEvent.Type.NOT_COMPLETED || event.type() == FieldEvent.Type.HANDED_OVER;
        round.typesHeard.add(event.type());
        if (round.heard.add(event) && givesUp) {
            Instant time = event.time();
            Instant hoursLater = time.plus(Duration.ofHours(6));
            if (promise != null
                    && !promise.window().earliestStart().isAfter(promise.at().isAfter(time) ? time : hoursLater)) {
                promise = null;
            }
            if (hold != null && !hold.shift().start().isAfter(hold.at().isAfter(time) ? time : hoursLater)) {
                hold = null;
            }
        }
    }

    /** Reopens the job. A job that was done has had its appointment, and does not keep it. */
    public void reopen() {
        if (status() == Request.Status.DONE) {
            promise = null;
            hold = null;
        }
        rounds.add(new Round());
    }
}

package dev.punctual.planning.field;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.search.prior.DispatcherClaims;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Everything besides the problem that affects a plan during its days: the time, the field's reports, and what the
 * dispatcher has arranged.
 *
 * @param now the moment at which the plan is looked at
 * @param present the real time, which is before {@code now} in a trial that looks ahead to a later moment
 * @param attempts each request's attempts as they stood at {@code now}; a request with no reports may be left out
 * @param neighbours the shifts just before and after the problem's, so that work done on them is not assigned to one of
 *     the problem's shifts
 */
public record Circumstances(
        Instant now,
        Instant present,
        Map<String, List<Attempt>> attempts,
        Outages outages,
        DispatcherClaims claims,
        List<Shift> neighbours) {
    /**
     * A shift counts as over this long after its end or its last report, whichever is later, even if some of its visits
     * were never reported.
     */
    public static final Duration SILENCE = Duration.ofHours(2);

    /**
     * Builds the circumstances from events alone. An event about a request is ignored if its time is after {@code now}.
     */
    public static Circumstances of(List<FieldEvent> events, Instant now, ZoneId zone) {
        Map<String, List<Attempt>> attempts = events.stream()
                .filter(event -> event.requestId() != null && !event.time().isAfter(now))
                .collect(Collectors.groupingBy(
                        event -> Objects.requireNonNull(event.requestId()),
                        Collectors.collectingAndThen(Collectors.toList(), own -> Attempts.of(own, List.of()))));
        return new Circumstances(now, now, attempts, new Outages(events, zone), DispatcherClaims.NONE, List.of());
    }

    /** The request's current attempt, if anything is known of it. */
    public Optional<Attempt> current(String requestId) {
        return Optional.ofNullable(attempts.get(requestId)).map(all -> all.get(all.size() - 1));
    }

    /** Whether the request is being done or is over. */
    public boolean isSettled(String requestId) {
        return current(requestId).filter(Attempt::isSettled).isPresent();
    }

    /** Returns these circumstances with nobody on the way to this request. */
    public Circumstances callingOff(String requestId) {
        Map<String, List<Attempt>> others = new HashMap<>(attempts);
        others.computeIfPresent(
                requestId, (id, all) -> all.stream().map(Attempt::calledOff).toList());
        return new Circumstances(now, present, others, outages, claims, neighbours);
    }

    /** Returns these circumstances with this request free to go on any shift. */
    public Circumstances onAnyDay(String requestId) {
        Map<String, Window.Dated> others = new HashMap<>(claims.shiftStarts());
        others.remove(requestId);
        return new Circumstances(
                now,
                present,
                attempts,
                outages,
                new DispatcherClaims(claims.promised(), claims.held(), others),
                neighbours);
    }

    /** Returns the sentence that tells the user why a visit on a shift that is over must be planned again. */
    public static String whyLeftUndone(String shiftId, boolean interrupted) {
        return "Shift '" + shiftId + "' ended "
                + (interrupted ? "before it was finished, and the rest needs a visit." : "with no report of it.");
    }
}

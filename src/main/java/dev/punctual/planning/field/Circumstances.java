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
 * What bears on a plan beside its problem.
 *
 * @param now the moment that is looked from
 * @param present the real time, which is before {@code now} in a trial of what lies ahead
 * @param attempts by request, as they stood at {@code now}; a request with no reports may be left out
 * @param neighbours the shifts just before and after the problem's, so that work on them is not taken for work on its own
 */
public record Circumstances(
        Instant now,
        Instant present,
        Map<String, List<Attempt>> attempts,
        Outages outages,
        DispatcherClaims claims,
        List<Shift> neighbours) {
    /** So long after its end and its last report, a shift is over whatever it has left unreported. */
    public static final Duration SILENCE = Duration.ofHours(2);

    /** Events about requests count once their time has come. */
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

    /** The same, with nobody on the way to this request. */
    public Circumstances callingOff(String requestId) {
        Map<String, List<Attempt>> others = new HashMap<>(attempts);
        others.computeIfPresent(
                requestId, (id, all) -> all.stream().map(Attempt::calledOff).toList());
        return new Circumstances(now, present, others, outages, claims, neighbours);
    }

    /** The same, with this request free to go on any shift. */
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

    /** Why a visit on a shift that is over needs another. */
    public static String whyLeftUndone(String shiftId, boolean interrupted) {
        return "Shift '" + shiftId + "' ended "
                + (interrupted ? "before it was finished, and the rest needs a visit." : "with no report of it.");
    }
}

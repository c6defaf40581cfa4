package dev.punctual.schedule.intake;

import dev.punctual.distribution.Distribution;
import dev.punctual.input.Checks;
import dev.punctual.model.Completion;
import dev.punctual.model.Shift;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Stint;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.Digests;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Derives completions from finished attempts, so that durations are learned from the time really worked. Pauses and
 * nights are subtracted. An attempt gives no completion if it was not finished, or if a start or an end was not
 * reported.
 */
final class TimeWorked {
    /** A gap of at least this length outside the technician's shifts counts as a night, and not as overtime. */
    private static final Duration NIGHT = Duration.ofHours(6);

    /**
     * The longest unbroken work that is believed when no shift tells when the technician stopped. A longer stint gives
     * no completion.
     */
    private static final Duration LONGEST_STRETCH = Duration.ofHours(16);

    /** The characters kept free in an id for "#" and the attempt's number. */
    private static final int SUFFIX_ROOM = 30;

    private final Map<String, List<Shift>> shiftsByTechnician;

    /** Reads the shifts around those stints of the orders that are long enough to include a night. */
    TimeWorked(Ledger ledger, List<WorkOrder> orders) {
        shiftsByTechnician = orders.stream()
                .flatMap(order -> order.attempts().stream())
                .flatMap(attempt -> attempt.stints().stream())
                .filter(stint -> stint.minutes() >= NIGHT.toMinutes())
                .flatMap(stint -> Stream.of(stint.started(), stint.ended()))
                .map(time -> Collections.min(
                        List.of(DayRange.ALL.to(), Collections.max(List.of(DayRange.ALL.from(), ledger.dayOf(time))))))
                .map(DayRange::of)
                .reduce((days, day) -> days.including(day.from()))
                .map(days -> ledger.roster().shifts(days.widened(1)))
                .orElse(List.of())
                .stream()
                .sorted(Comparator.comparing(Shift::start))
                .collect(Collectors.groupingBy(Shift::technicianId));
    }

    /** The completions of the orders' finished attempts, by completion id. */
    Map<String, Completion> completions(Collection<WorkOrder> orders) {
        Map<String, Completion> completions = new HashMap<>();
        orders.forEach(order -> order.attempts().stream()
                .filter(attempt -> attempt.stage() == Attempt.Stage.FINISHED)
                .forEach(attempt -> completion(order, attempt).ifPresent(job -> completions.put(job.id(), job))));
        return completions;
    }

    /**
     * The completion of one attempt. If several technicians shared the job, it names none of them, and so counts only
     * for the service type.
     */
    private Optional<Completion> completion(WorkOrder order, Attempt attempt) {
        double minutes = attempt.stints().stream().mapToDouble(this::minutes).sum();
        if (Double.isNaN(minutes) || minutes > Distribution.MAX_MINUTES) {
            return Optional.empty();
        }
        Stint first = attempt.stints().get(0);
        boolean alone =
                attempt.stints().stream().allMatch(stint -> stint.technicianId().equals(first.technicianId()));
        return Optional.of(new Completion(
                id(order.id(), attempt),
                order.id(),
                alone ? first.technicianId() : null,
                order.erp().request().serviceType(),
                first.started(),
                minutes));
    }

    /** A completion's id is the request's id, followed by the attempt's number if the request was reopened. */
    private static String id(String requestId, Attempt attempt) {
        if (attempt.reopenings() == 0) {
            return requestId;
        }
        boolean fits = requestId.length() <= Checks.MAX_TEXT_LENGTH - SUFFIX_ROOM;
        return (fits ? requestId : Digests.sha256(requestId)) + "#" + (attempt.reopenings() + 1);
    }

    /** The minutes worked in a stint, or NaN if they cannot be known. */
    private double minutes(Stint stint) {
        Instant started = stint.started();
        Instant ended = stint.ended();
        if (started == null || ended == null || stint.cutShort()) {
            return Double.NaN;
        }
        List<Shift> during = shiftsByTechnician.getOrDefault(stint.technicianId(), List.of()).stream()
                .filter(shift -> shift.start().isBefore(ended) && shift.end().isAfter(started))
                .toList();
        Duration worked = Duration.between(started, ended);
        if (during.isEmpty()) {
            return worked.compareTo(LONGEST_STRETCH) > 0 ? Double.NaN : stint.minutes();
        }
        // A night before the first shift or after the last has no known beginning or end.
        if (isNight(started, during.get(0).start())
                || isNight(during.get(during.size() - 1).end(), ended)) {
            return Double.NaN;
        }
        for (int i = 1; i < during.size(); i++) {
            Instant off = during.get(i - 1).end();
            Instant on = during.get(i).start();
            worked = isNight(off, on) ? worked.minus(Duration.between(off, on)) : worked;
        }
        return worked.toMillis() / 60_000.0;
    }

    private static boolean isNight(Instant from, Instant until) {
        return Duration.between(from, until).compareTo(NIGHT) >= 0;
    }
}
